! Generated from derivations/henry/henry_forms.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py henry_forms
! Correlations for Henry's constant with free parameters, and their Jacobians.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_henry_forms
  use gassol_internal
  implicit none
  private
  public :: henry_forms_held_at_kd_slope
  public :: henry_forms_polynomial
  public :: henry_forms_polynomial_jacobian
  public :: henry_forms_prini
  public :: henry_forms_prini_jacobian
  public :: henry_forms_p3
  public :: henry_forms_p3_jacobian
  public :: henry_forms_p3b
  public :: henry_forms_p3b_jacobian
  public :: henry_forms_t13
  public :: henry_forms_t13_jacobian
  public :: henry_forms_kd
  public :: henry_forms_kd_jacobian
  public :: henry_forms_den2
  public :: henry_forms_den2_jacobian
  public :: henry_forms_harvey
  public :: henry_forms_harvey_jacobian
  public :: henry_forms_trinh
  public :: henry_forms_trinh_jacobian
  public :: henry_forms_krause_benson
  public :: henry_forms_krause_benson_jacobian
  public :: henry_forms_krichevskii
  public :: henry_forms_krichevskii_jacobian
  public :: henry_forms_clarke_glew
  public :: henry_forms_clarke_glew_jacobian
  public :: henry_forms_vant_hoff
  public :: henry_forms_vant_hoff_jacobian

  real(dp), parameter :: RHO_C_PER_LITRE_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, nan, nan, 17.87_dp, 17.77555_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: TC_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.3_dp, 647.3_dp]
  real(dp), parameter :: TC_OF_3(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.126_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: COVOLUME_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      nan, 2.666558478302845e-05_dp, nan, 2.680096489317975e-05_dp, 4.053450336932224e-05_dp, nan, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [0.0611279694195051_dp, 0.1530077040380701_dp, &
      0.3841738692102629_dp, 0.5010290012410566_dp, 0.6739444519285569_dp, 0.16366288778870983_dp, &
      0.16632587224504708_dp, 0.38500373368330504_dp, 0.3869195800234672_dp, nan, 0.6295237785276842_dp, nan, &
      0.4995786638633397_dp, 0.7776778233389731_dp, nan, 0.7745166539819625_dp, 0.7777492040261654_dp]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [0.43872732547825416_dp, 0.15007505629691606_dp, &
      0.08146332020265691_dp, 0.06909221758427829_dp, 0.05874911356517972_dp, 0.17369830255318328_dp, &
      0.1615005277038364_dp, 0.08901928224056337_dp, 0.08042593118821739_dp, nan, 0.057341843912491135_dp, &
      nan, 0.07244018819150826_dp, 0.05722963166057976_dp, nan, 0.03931114036971462_dp, &
      0.039410202081438805_dp]
  real(dp), parameter :: KAPPA_PR_OF(0:16) = [-0.256584423697472_dp, 0.319565217536208_dp, &
      0.371261156036688_dp, 0.373267174796368_dp, 0.380234847091152_dp, 0.02393942688_dp, &
      0.159431630290128_dp, 0.4316385459072_dp, 0.4087451446272_dp, nan, 0.706477452957888_dp, nan, &
      0.392217407205312_dp, 0.52467825408_dp, nan, 0.873629565141328_dp, 0.900555373428672_dp]
  real(dp), parameter :: K12_OF(0:16) = [0.8_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.45_dp, &
      0.5_dp, nan, 0.285_dp, nan, 0.5_dp, 0.5_dp, nan, nan, nan]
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

contains

  ! The critical coefficients of DEN*2 and T*(1/3) that go with the B of a KD fit.
  ! Range: H2O and D2O
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 6, 7, 11 and 12
  elemental subroutine henry_forms_held_at_kd_slope(solvent, B, den2_out, t13_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! B [K L/mol]: a coefficient
    real(dp), intent(in) :: B
    real(dp), intent(out), optional :: den2_out  ! K L/mol
    real(dp), intent(out), optional :: t13_out  ! K
    integer, intent(out) :: status
    real(dp) :: coexistence_amplitude, rho_c_per_litre, t13, den2
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (infinite(B)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(den2_out)) den2_out = nan
      if (present(t13_out)) t13_out = nan
      return
    end if
    coexistence_amplitude = 2.105_dp
    rho_c_per_litre = RHO_C_PER_LITRE_OF(solvent)
    t13 = coexistence_amplitude*rho_c_per_litre*B
    den2 = B
    if (missing(den2)) status = GASSOL_NOT_CONVERGED
    if (missing(B) .or. infinite(den2)) status = GASSOL_OUT_OF_RANGE
    if (present(den2_out)) den2_out = den2
    if (present(t13_out)) t13_out = t13
  end subroutine henry_forms_held_at_kd_slope

  ! ln(k/GPa) as a polynomial in 1000 K/T.
  ! Range: that of the data it is fitted to
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine henry_forms_polynomial(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7, ln_k_out, &
      dlnk_dT_out, d2lnk_dT2_out, gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A1 [1]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [1]: a coefficient
    real(dp), intent(in) :: A2
    ! A3 [1]: a coefficient
    real(dp), intent(in) :: A3
    ! A4 [1]: a coefficient
    real(dp), intent(in) :: A4
    ! A5 [1]: a coefficient
    real(dp), intent(in) :: A5
    ! A6 [1]: a coefficient
    real(dp), intent(in) :: A6
    ! A7 [1]: a coefficient
    real(dp), intent(in) :: A7
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, thousand_over_T_pow3, thousand_over_T_pow4, &
        thousand_over_T_pow5, ln_k, T_powm2, dthousand_over_T_dT, dlnk_dT, d2thousand_over_T_dT2, &
        dthousand_over_T_dT_pow2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A1) .or. infinite(A2) .or. infinite(A3) .or. &
        infinite(A4) .or. infinite(A5) .or. infinite(A6) .or. infinite(A7)) then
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
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    ln_k = 20.72326583694641_dp + thousand_over_T_pow3*thousand_over_T_pow3*A7 + thousand_over_T*A2 + &
        thousand_over_T_pow2*A3 + thousand_over_T_pow3*A4 + thousand_over_T_pow4*A5 + thousand_over_T_pow5*A6 &
        + A1
    T_powm2 = inverse_T*inverse_T
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = dthousand_over_T_dT*A2 + 2.0_dp*dthousand_over_T_dT*thousand_over_T*A3 + &
        3.0_dp*dthousand_over_T_dT*thousand_over_T_pow2*A4 + &
        4.0_dp*dthousand_over_T_dT*thousand_over_T_pow3*A5 + &
        5.0_dp*dthousand_over_T_dT*thousand_over_T_pow4*A6 + &
        6.0_dp*dthousand_over_T_dT*thousand_over_T_pow5*A7
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = d2thousand_over_T_dT2*A2 + 2.0_dp*dthousand_over_T_dT_pow2*A3 + &
        2.0_dp*d2thousand_over_T_dT2*thousand_over_T*A3 + &
        3.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow2*A4 + &
        4.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow3*A5 + &
        5.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow4*A6 + &
        6.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow5*A7 + &
        6.0_dp*dthousand_over_T_dT_pow2*thousand_over_T*A4 + &
        12.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow2*A5 + &
        20.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow3*A6 + &
        30.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow4*A7
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A1) .or. missing(A2) .or. missing(A3) .or. missing(A4) &
        .or. missing(A5) .or. missing(A6) .or. missing(A7) .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_polynomial

  ! The derivative of each result of polynomial by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 5
  elemental subroutine henry_forms_polynomial_jacobian(solvent, gas, T, A1, A2, A3, A4, A5, A6, A7, &
      d_ln_k_d_A1_out, d_ln_k_d_A2_out, d_ln_k_d_A3_out, d_ln_k_d_A4_out, d_ln_k_d_A5_out, d_ln_k_d_A6_out, &
      d_ln_k_d_A7_out, d_dlnk_dT_d_A1_out, d_dlnk_dT_d_A2_out, d_dlnk_dT_d_A3_out, d_dlnk_dT_d_A4_out, &
      d_dlnk_dT_d_A5_out, d_dlnk_dT_d_A6_out, d_dlnk_dT_d_A7_out, d_d2lnk_dT2_d_A1_out, d_d2lnk_dT2_d_A2_out, &
      d_d2lnk_dT2_d_A3_out, d_d2lnk_dT2_d_A4_out, d_d2lnk_dT2_d_A5_out, d_d2lnk_dT2_d_A6_out, &
      d_d2lnk_dT2_d_A7_out, d_gibbs_d_A1_out, d_gibbs_d_A2_out, d_gibbs_d_A3_out, d_gibbs_d_A4_out, &
      d_gibbs_d_A5_out, d_gibbs_d_A6_out, d_gibbs_d_A7_out, d_enthalpy_d_A1_out, d_enthalpy_d_A2_out, &
      d_enthalpy_d_A3_out, d_enthalpy_d_A4_out, d_enthalpy_d_A5_out, d_enthalpy_d_A6_out, &
      d_enthalpy_d_A7_out, d_entropy_d_A1_out, d_entropy_d_A2_out, d_entropy_d_A3_out, d_entropy_d_A4_out, &
      d_entropy_d_A5_out, d_entropy_d_A6_out, d_entropy_d_A7_out, d_heat_capacity_d_A1_out, &
      d_heat_capacity_d_A2_out, d_heat_capacity_d_A3_out, d_heat_capacity_d_A4_out, d_heat_capacity_d_A5_out, &
      d_heat_capacity_d_A6_out, d_heat_capacity_d_A7_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A1 [1]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [1]: a coefficient
    real(dp), intent(in) :: A2
    ! A3 [1]: a coefficient
    real(dp), intent(in) :: A3
    ! A4 [1]: a coefficient
    real(dp), intent(in) :: A4
    ! A5 [1]: a coefficient
    real(dp), intent(in) :: A5
    ! A6 [1]: a coefficient
    real(dp), intent(in) :: A6
    ! A7 [1]: a coefficient
    real(dp), intent(in) :: A7
    real(dp), intent(out), optional :: d_ln_k_d_A1_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A2_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A3_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A4_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A5_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A6_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A7_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A1_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A2_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A3_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A4_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A5_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A6_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A7_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A1_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A2_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A3_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A4_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A5_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A6_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A7_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_A1_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A2_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A3_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A4_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A5_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A6_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A7_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A1_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A2_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A3_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A4_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A5_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A6_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A7_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_A1_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A2_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A3_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A4_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A5_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A6_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A7_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A1_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A2_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A3_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A4_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A5_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A6_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A7_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, d_ln_k_d_A2, d_ln_k_d_A3, d_ln_k_d_A4, d_ln_k_d_A5, d_ln_k_d_A6, d_ln_k_d_A7, &
        T_powm2, d_dlnk_dT_d_A2, d_dlnk_dT_d_A3, d_dlnk_dT_d_A4, d_dlnk_dT_d_A5, d_dlnk_dT_d_A6, &
        d_dlnk_dT_d_A7, d_d2lnk_dT2_d_A2, dthousand_over_T_dT_pow2, d_d2lnk_dT2_d_A3, d_d2lnk_dT2_d_A4, &
        d_d2lnk_dT2_d_A5, d_d2lnk_dT2_d_A6, d_d2lnk_dT2_d_A7, R, d_gibbs_d_A1, d_gibbs_d_A2, d_gibbs_d_A3, &
        d_gibbs_d_A4, d_gibbs_d_A5, d_gibbs_d_A6, d_gibbs_d_A7, T_pow2, d_enthalpy_d_A2, d_enthalpy_d_A3, &
        d_enthalpy_d_A4, d_enthalpy_d_A5, d_enthalpy_d_A6, d_enthalpy_d_A7, d_entropy_d_A1, d_entropy_d_A2, &
        d_entropy_d_A3, d_entropy_d_A4, d_entropy_d_A5, d_entropy_d_A6, d_entropy_d_A7, d_heat_capacity_d_A2, &
        d_heat_capacity_d_A3, d_heat_capacity_d_A4, d_heat_capacity_d_A5, d_heat_capacity_d_A6, &
        d_heat_capacity_d_A7, Tc, d_ln_k_d_A1, d_dlnk_dT_d_A1, d_d2lnk_dT2_d_A1, d_enthalpy_d_A1, &
        d_heat_capacity_d_A1, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A1) .or. infinite(A2) .or. infinite(A3) .or. &
        infinite(A4) .or. infinite(A5) .or. infinite(A6) .or. infinite(A7)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = nan
      if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = nan
      if (present(d_ln_k_d_A3_out)) d_ln_k_d_A3_out = nan
      if (present(d_ln_k_d_A4_out)) d_ln_k_d_A4_out = nan
      if (present(d_ln_k_d_A5_out)) d_ln_k_d_A5_out = nan
      if (present(d_ln_k_d_A6_out)) d_ln_k_d_A6_out = nan
      if (present(d_ln_k_d_A7_out)) d_ln_k_d_A7_out = nan
      if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = nan
      if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = nan
      if (present(d_dlnk_dT_d_A3_out)) d_dlnk_dT_d_A3_out = nan
      if (present(d_dlnk_dT_d_A4_out)) d_dlnk_dT_d_A4_out = nan
      if (present(d_dlnk_dT_d_A5_out)) d_dlnk_dT_d_A5_out = nan
      if (present(d_dlnk_dT_d_A6_out)) d_dlnk_dT_d_A6_out = nan
      if (present(d_dlnk_dT_d_A7_out)) d_dlnk_dT_d_A7_out = nan
      if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = nan
      if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = nan
      if (present(d_d2lnk_dT2_d_A3_out)) d_d2lnk_dT2_d_A3_out = nan
      if (present(d_d2lnk_dT2_d_A4_out)) d_d2lnk_dT2_d_A4_out = nan
      if (present(d_d2lnk_dT2_d_A5_out)) d_d2lnk_dT2_d_A5_out = nan
      if (present(d_d2lnk_dT2_d_A6_out)) d_d2lnk_dT2_d_A6_out = nan
      if (present(d_d2lnk_dT2_d_A7_out)) d_d2lnk_dT2_d_A7_out = nan
      if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = nan
      if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = nan
      if (present(d_gibbs_d_A3_out)) d_gibbs_d_A3_out = nan
      if (present(d_gibbs_d_A4_out)) d_gibbs_d_A4_out = nan
      if (present(d_gibbs_d_A5_out)) d_gibbs_d_A5_out = nan
      if (present(d_gibbs_d_A6_out)) d_gibbs_d_A6_out = nan
      if (present(d_gibbs_d_A7_out)) d_gibbs_d_A7_out = nan
      if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = nan
      if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = nan
      if (present(d_enthalpy_d_A3_out)) d_enthalpy_d_A3_out = nan
      if (present(d_enthalpy_d_A4_out)) d_enthalpy_d_A4_out = nan
      if (present(d_enthalpy_d_A5_out)) d_enthalpy_d_A5_out = nan
      if (present(d_enthalpy_d_A6_out)) d_enthalpy_d_A6_out = nan
      if (present(d_enthalpy_d_A7_out)) d_enthalpy_d_A7_out = nan
      if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = nan
      if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = nan
      if (present(d_entropy_d_A3_out)) d_entropy_d_A3_out = nan
      if (present(d_entropy_d_A4_out)) d_entropy_d_A4_out = nan
      if (present(d_entropy_d_A5_out)) d_entropy_d_A5_out = nan
      if (present(d_entropy_d_A6_out)) d_entropy_d_A6_out = nan
      if (present(d_entropy_d_A7_out)) d_entropy_d_A7_out = nan
      if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = nan
      if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = nan
      if (present(d_heat_capacity_d_A3_out)) d_heat_capacity_d_A3_out = nan
      if (present(d_heat_capacity_d_A4_out)) d_heat_capacity_d_A4_out = nan
      if (present(d_heat_capacity_d_A5_out)) d_heat_capacity_d_A5_out = nan
      if (present(d_heat_capacity_d_A6_out)) d_heat_capacity_d_A6_out = nan
      if (present(d_heat_capacity_d_A7_out)) d_heat_capacity_d_A7_out = nan
      return
    end if
    inverse_T = 1.0_dp/T
    d_ln_k_d_A2 = 1000.0_dp*inverse_T
    d_ln_k_d_A3 = d_ln_k_d_A2*d_ln_k_d_A2
    d_ln_k_d_A4 = d_ln_k_d_A2*d_ln_k_d_A3
    d_ln_k_d_A5 = d_ln_k_d_A3*d_ln_k_d_A3
    d_ln_k_d_A6 = d_ln_k_d_A2*d_ln_k_d_A5
    d_ln_k_d_A7 = d_ln_k_d_A4*d_ln_k_d_A4
    T_powm2 = inverse_T*inverse_T
    d_dlnk_dT_d_A2 = -1000.0_dp*T_powm2
    d_dlnk_dT_d_A3 = 2.0_dp*d_dlnk_dT_d_A2*d_ln_k_d_A2
    d_dlnk_dT_d_A4 = 3.0_dp*d_dlnk_dT_d_A2*d_ln_k_d_A3
    d_dlnk_dT_d_A5 = 4.0_dp*d_dlnk_dT_d_A2*d_ln_k_d_A4
    d_dlnk_dT_d_A6 = 5.0_dp*d_dlnk_dT_d_A2*d_ln_k_d_A5
    d_dlnk_dT_d_A7 = 6.0_dp*d_dlnk_dT_d_A2*d_ln_k_d_A6
    d_d2lnk_dT2_d_A2 = 2000.0_dp*T_powm2*inverse_T
    dthousand_over_T_dT_pow2 = d_dlnk_dT_d_A2*d_dlnk_dT_d_A2
    d_d2lnk_dT2_d_A3 = 2.0_dp*dthousand_over_T_dT_pow2 + 2.0_dp*d_d2lnk_dT2_d_A2*d_ln_k_d_A2
    d_d2lnk_dT2_d_A4 = 3.0_dp*d_d2lnk_dT2_d_A2*d_ln_k_d_A3 + 6.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_A2
    d_d2lnk_dT2_d_A5 = 4.0_dp*d_d2lnk_dT2_d_A2*d_ln_k_d_A4 + 12.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_A3
    d_d2lnk_dT2_d_A6 = 5.0_dp*d_d2lnk_dT2_d_A2*d_ln_k_d_A5 + 20.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_A4
    d_d2lnk_dT2_d_A7 = 6.0_dp*d_d2lnk_dT2_d_A2*d_ln_k_d_A6 + 30.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_A5
    R = 8.31446261815324_dp
    d_gibbs_d_A1 = R*T
    d_gibbs_d_A2 = R*d_ln_k_d_A2*T
    d_gibbs_d_A3 = R*d_ln_k_d_A3*T
    d_gibbs_d_A4 = R*d_ln_k_d_A4*T
    d_gibbs_d_A5 = R*d_ln_k_d_A5*T
    d_gibbs_d_A6 = R*d_ln_k_d_A6*T
    d_gibbs_d_A7 = R*d_ln_k_d_A7*T
    T_pow2 = T*T
    d_enthalpy_d_A2 = -R*T_pow2*d_dlnk_dT_d_A2
    d_enthalpy_d_A3 = -R*T_pow2*d_dlnk_dT_d_A3
    d_enthalpy_d_A4 = -R*T_pow2*d_dlnk_dT_d_A4
    d_enthalpy_d_A5 = -R*T_pow2*d_dlnk_dT_d_A5
    d_enthalpy_d_A6 = -R*T_pow2*d_dlnk_dT_d_A6
    d_enthalpy_d_A7 = -R*T_pow2*d_dlnk_dT_d_A7
    d_entropy_d_A1 = -R
    d_entropy_d_A2 = -R*d_ln_k_d_A2 - R*d_dlnk_dT_d_A2*T
    d_entropy_d_A3 = -R*d_ln_k_d_A3 - R*d_dlnk_dT_d_A3*T
    d_entropy_d_A4 = -R*d_ln_k_d_A4 - R*d_dlnk_dT_d_A4*T
    d_entropy_d_A5 = -R*d_ln_k_d_A5 - R*d_dlnk_dT_d_A5*T
    d_entropy_d_A6 = -R*d_ln_k_d_A6 - R*d_dlnk_dT_d_A6*T
    d_entropy_d_A7 = -R*d_ln_k_d_A7 - R*d_dlnk_dT_d_A7*T
    d_heat_capacity_d_A2 = -R*T_pow2*d_d2lnk_dT2_d_A2 - 2.0_dp*R*d_dlnk_dT_d_A2*T
    d_heat_capacity_d_A3 = -R*T_pow2*d_d2lnk_dT2_d_A3 - 2.0_dp*R*d_dlnk_dT_d_A3*T
    d_heat_capacity_d_A4 = -R*T_pow2*d_d2lnk_dT2_d_A4 - 2.0_dp*R*d_dlnk_dT_d_A4*T
    d_heat_capacity_d_A5 = -R*T_pow2*d_d2lnk_dT2_d_A5 - 2.0_dp*R*d_dlnk_dT_d_A5*T
    d_heat_capacity_d_A6 = -R*T_pow2*d_d2lnk_dT2_d_A6 - 2.0_dp*R*d_dlnk_dT_d_A6*T
    d_heat_capacity_d_A7 = -R*T_pow2*d_d2lnk_dT2_d_A7 - 2.0_dp*R*d_dlnk_dT_d_A7*T
    Tc = TC_OF(solvent)
    d_ln_k_d_A1 = 1.0_dp
    d_dlnk_dT_d_A1 = 0.0_dp
    d_d2lnk_dT2_d_A1 = 0.0_dp
    d_enthalpy_d_A1 = 0.0_dp
    d_heat_capacity_d_A1 = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A1)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A1) .or. missing(A2) .or. missing(A3) .or. missing(A4) &
        .or. missing(A5) .or. missing(A6) .or. missing(A7) .or. infinite(d_ln_k_d_A1)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = kept*d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = kept*d_ln_k_d_A2
    if (present(d_ln_k_d_A3_out)) d_ln_k_d_A3_out = kept*d_ln_k_d_A3
    if (present(d_ln_k_d_A4_out)) d_ln_k_d_A4_out = kept*d_ln_k_d_A4
    if (present(d_ln_k_d_A5_out)) d_ln_k_d_A5_out = kept*d_ln_k_d_A5
    if (present(d_ln_k_d_A6_out)) d_ln_k_d_A6_out = kept*d_ln_k_d_A6
    if (present(d_ln_k_d_A7_out)) d_ln_k_d_A7_out = kept*d_ln_k_d_A7
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = kept*d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = kept*d_dlnk_dT_d_A2
    if (present(d_dlnk_dT_d_A3_out)) d_dlnk_dT_d_A3_out = kept*d_dlnk_dT_d_A3
    if (present(d_dlnk_dT_d_A4_out)) d_dlnk_dT_d_A4_out = kept*d_dlnk_dT_d_A4
    if (present(d_dlnk_dT_d_A5_out)) d_dlnk_dT_d_A5_out = kept*d_dlnk_dT_d_A5
    if (present(d_dlnk_dT_d_A6_out)) d_dlnk_dT_d_A6_out = kept*d_dlnk_dT_d_A6
    if (present(d_dlnk_dT_d_A7_out)) d_dlnk_dT_d_A7_out = kept*d_dlnk_dT_d_A7
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = kept*d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = kept*d_d2lnk_dT2_d_A2
    if (present(d_d2lnk_dT2_d_A3_out)) d_d2lnk_dT2_d_A3_out = kept*d_d2lnk_dT2_d_A3
    if (present(d_d2lnk_dT2_d_A4_out)) d_d2lnk_dT2_d_A4_out = kept*d_d2lnk_dT2_d_A4
    if (present(d_d2lnk_dT2_d_A5_out)) d_d2lnk_dT2_d_A5_out = kept*d_d2lnk_dT2_d_A5
    if (present(d_d2lnk_dT2_d_A6_out)) d_d2lnk_dT2_d_A6_out = kept*d_d2lnk_dT2_d_A6
    if (present(d_d2lnk_dT2_d_A7_out)) d_d2lnk_dT2_d_A7_out = kept*d_d2lnk_dT2_d_A7
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = kept*d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = kept*d_gibbs_d_A2
    if (present(d_gibbs_d_A3_out)) d_gibbs_d_A3_out = kept*d_gibbs_d_A3
    if (present(d_gibbs_d_A4_out)) d_gibbs_d_A4_out = kept*d_gibbs_d_A4
    if (present(d_gibbs_d_A5_out)) d_gibbs_d_A5_out = kept*d_gibbs_d_A5
    if (present(d_gibbs_d_A6_out)) d_gibbs_d_A6_out = kept*d_gibbs_d_A6
    if (present(d_gibbs_d_A7_out)) d_gibbs_d_A7_out = kept*d_gibbs_d_A7
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = kept*d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = kept*d_enthalpy_d_A2
    if (present(d_enthalpy_d_A3_out)) d_enthalpy_d_A3_out = kept*d_enthalpy_d_A3
    if (present(d_enthalpy_d_A4_out)) d_enthalpy_d_A4_out = kept*d_enthalpy_d_A4
    if (present(d_enthalpy_d_A5_out)) d_enthalpy_d_A5_out = kept*d_enthalpy_d_A5
    if (present(d_enthalpy_d_A6_out)) d_enthalpy_d_A6_out = kept*d_enthalpy_d_A6
    if (present(d_enthalpy_d_A7_out)) d_enthalpy_d_A7_out = kept*d_enthalpy_d_A7
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = kept*d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = kept*d_entropy_d_A2
    if (present(d_entropy_d_A3_out)) d_entropy_d_A3_out = kept*d_entropy_d_A3
    if (present(d_entropy_d_A4_out)) d_entropy_d_A4_out = kept*d_entropy_d_A4
    if (present(d_entropy_d_A5_out)) d_entropy_d_A5_out = kept*d_entropy_d_A5
    if (present(d_entropy_d_A6_out)) d_entropy_d_A6_out = kept*d_entropy_d_A6
    if (present(d_entropy_d_A7_out)) d_entropy_d_A7_out = kept*d_entropy_d_A7
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = kept*d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = kept*d_heat_capacity_d_A2
    if (present(d_heat_capacity_d_A3_out)) d_heat_capacity_d_A3_out = kept*d_heat_capacity_d_A3
    if (present(d_heat_capacity_d_A4_out)) d_heat_capacity_d_A4_out = kept*d_heat_capacity_d_A4
    if (present(d_heat_capacity_d_A5_out)) d_heat_capacity_d_A5_out = kept*d_heat_capacity_d_A5
    if (present(d_heat_capacity_d_A6_out)) d_heat_capacity_d_A6_out = kept*d_heat_capacity_d_A6
    if (present(d_heat_capacity_d_A7_out)) d_heat_capacity_d_A7_out = kept*d_heat_capacity_d_A7
  end subroutine henry_forms_polynomial_jacobian

  ! ln(k/GPa) as a polynomial in 1000 K/T, plus a term whose slope diverges at Tc.
  ! Range: that of the data it is fitted to
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine henry_forms_prini(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7, ln_k_out, &
      dlnk_dT_out, d2lnk_dT2_out, gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B0 [1]: a coefficient
    real(dp), intent(in) :: B0
    ! B1 [1]: a coefficient
    real(dp), intent(in) :: B1
    ! B2 [1]: a coefficient
    real(dp), intent(in) :: B2
    ! B3 [1]: a coefficient
    real(dp), intent(in) :: B3
    ! B4 [1]: a coefficient
    real(dp), intent(in) :: B4
    ! B5 [1]: a coefficient
    real(dp), intent(in) :: B5
    ! B6 [1]: a coefficient
    real(dp), intent(in) :: B6
    ! B7 [1]: a coefficient
    real(dp), intent(in) :: B7
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, thousand_over_T, thousand_over_T_pow2, thousand_over_T_pow3, Tc, inverse_Tc, t_2, &
        ln_t, divergent, thousand_over_T_pow4, thousand_over_T_pow5, ln_k, dt_dT, T_powm2, ddivergent_dT, &
        dthousand_over_T_dT, dlnk_dT, T_powm3, d2divergent_dT2, d2thousand_over_T_dT2, &
        dthousand_over_T_dT_pow2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, Tc_2, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B0) .or. infinite(B1) .or. infinite(B2) .or. &
        infinite(B3) .or. infinite(B4) .or. infinite(B5) .or. infinite(B6) .or. infinite(B7)) then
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
    thousand_over_T_pow3 = thousand_over_T*thousand_over_T_pow2
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    thousand_over_T_pow4 = thousand_over_T_pow2*thousand_over_T_pow2
    thousand_over_T_pow5 = thousand_over_T*thousand_over_T_pow4
    ln_k = 20.72326583694641_dp + thousand_over_T_pow3*thousand_over_T_pow3*B7 + divergent*B0 + &
        thousand_over_T*B2 + thousand_over_T_pow2*B3 + thousand_over_T_pow3*B4 + thousand_over_T_pow4*B5 + &
        thousand_over_T_pow5*B6 + B1
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    dthousand_over_T_dT = -1000.0_dp*T_powm2
    dlnk_dT = ddivergent_dT*B0 + dthousand_over_T_dT*B2 + 2.0_dp*dthousand_over_T_dT*thousand_over_T*B3 + &
        3.0_dp*dthousand_over_T_dT*thousand_over_T_pow2*B4 + &
        4.0_dp*dthousand_over_T_dT*thousand_over_T_pow3*B5 + &
        5.0_dp*dthousand_over_T_dT*thousand_over_T_pow4*B6 + &
        6.0_dp*dthousand_over_T_dT*thousand_over_T_pow5*B7
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2thousand_over_T_dT2 = 2000.0_dp*T_powm3
    dthousand_over_T_dT_pow2 = dthousand_over_T_dT*dthousand_over_T_dT
    d2lnk_dT2 = d2divergent_dT2*B0 + d2thousand_over_T_dT2*B2 + 2.0_dp*dthousand_over_T_dT_pow2*B3 + &
        2.0_dp*d2thousand_over_T_dT2*thousand_over_T*B3 + &
        3.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow2*B4 + &
        4.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow3*B5 + &
        5.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow4*B6 + &
        6.0_dp*d2thousand_over_T_dT2*thousand_over_T_pow5*B7 + &
        6.0_dp*dthousand_over_T_dT_pow2*thousand_over_T*B4 + &
        12.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow2*B5 + &
        20.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow3*B6 + &
        30.0_dp*dthousand_over_T_dT_pow2*thousand_over_T_pow4*B7
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc_2 = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B0) .or. missing(B1) .or. missing(B2) .or. missing(B3) &
        .or. missing(B4) .or. missing(B5) .or. missing(B6) .or. missing(B7) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_prini

  ! The derivative of each result of prini by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Eq. 6
  elemental subroutine henry_forms_prini_jacobian(solvent, gas, T, B0, B1, B2, B3, B4, B5, B6, B7, &
      d_ln_k_d_B0_out, d_ln_k_d_B1_out, d_ln_k_d_B2_out, d_ln_k_d_B3_out, d_ln_k_d_B4_out, d_ln_k_d_B5_out, &
      d_ln_k_d_B6_out, d_ln_k_d_B7_out, d_dlnk_dT_d_B0_out, d_dlnk_dT_d_B1_out, d_dlnk_dT_d_B2_out, &
      d_dlnk_dT_d_B3_out, d_dlnk_dT_d_B4_out, d_dlnk_dT_d_B5_out, d_dlnk_dT_d_B6_out, d_dlnk_dT_d_B7_out, &
      d_d2lnk_dT2_d_B0_out, d_d2lnk_dT2_d_B1_out, d_d2lnk_dT2_d_B2_out, d_d2lnk_dT2_d_B3_out, &
      d_d2lnk_dT2_d_B4_out, d_d2lnk_dT2_d_B5_out, d_d2lnk_dT2_d_B6_out, d_d2lnk_dT2_d_B7_out, &
      d_gibbs_d_B0_out, d_gibbs_d_B1_out, d_gibbs_d_B2_out, d_gibbs_d_B3_out, d_gibbs_d_B4_out, &
      d_gibbs_d_B5_out, d_gibbs_d_B6_out, d_gibbs_d_B7_out, d_enthalpy_d_B0_out, d_enthalpy_d_B1_out, &
      d_enthalpy_d_B2_out, d_enthalpy_d_B3_out, d_enthalpy_d_B4_out, d_enthalpy_d_B5_out, &
      d_enthalpy_d_B6_out, d_enthalpy_d_B7_out, d_entropy_d_B0_out, d_entropy_d_B1_out, d_entropy_d_B2_out, &
      d_entropy_d_B3_out, d_entropy_d_B4_out, d_entropy_d_B5_out, d_entropy_d_B6_out, d_entropy_d_B7_out, &
      d_heat_capacity_d_B0_out, d_heat_capacity_d_B1_out, d_heat_capacity_d_B2_out, d_heat_capacity_d_B3_out, &
      d_heat_capacity_d_B4_out, d_heat_capacity_d_B5_out, d_heat_capacity_d_B6_out, d_heat_capacity_d_B7_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B0 [1]: a coefficient
    real(dp), intent(in) :: B0
    ! B1 [1]: a coefficient
    real(dp), intent(in) :: B1
    ! B2 [1]: a coefficient
    real(dp), intent(in) :: B2
    ! B3 [1]: a coefficient
    real(dp), intent(in) :: B3
    ! B4 [1]: a coefficient
    real(dp), intent(in) :: B4
    ! B5 [1]: a coefficient
    real(dp), intent(in) :: B5
    ! B6 [1]: a coefficient
    real(dp), intent(in) :: B6
    ! B7 [1]: a coefficient
    real(dp), intent(in) :: B7
    real(dp), intent(out), optional :: d_ln_k_d_B0_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B1_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B2_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B3_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B4_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B5_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B6_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B7_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B0_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B1_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B2_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B3_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B4_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B5_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B6_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B7_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B0_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B1_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B2_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B3_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B4_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B5_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B6_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B7_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_B0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B1_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B2_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B3_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B4_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B5_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B6_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B7_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B1_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B2_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B3_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B4_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B5_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B6_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B7_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_B0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B1_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B2_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B3_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B4_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B5_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B6_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B7_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B1_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B2_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B3_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B4_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B5_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B6_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B7_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, t_2, inverse_T, ln_t, d_ln_k_d_B0, d_ln_k_d_B2, d_ln_k_d_B3, d_ln_k_d_B4, &
        d_ln_k_d_B5, d_ln_k_d_B6, d_ln_k_d_B7, dt_dT, T_powm2, d_dlnk_dT_d_B0, d_dlnk_dT_d_B2, &
        d_dlnk_dT_d_B3, d_dlnk_dT_d_B4, d_dlnk_dT_d_B5, d_dlnk_dT_d_B6, d_dlnk_dT_d_B7, T_powm3, &
        d_d2lnk_dT2_d_B0, d_d2lnk_dT2_d_B2, dthousand_over_T_dT_pow2, d_d2lnk_dT2_d_B3, d_d2lnk_dT2_d_B4, &
        d_d2lnk_dT2_d_B5, d_d2lnk_dT2_d_B6, d_d2lnk_dT2_d_B7, R, d_gibbs_d_B0, d_gibbs_d_B1, d_gibbs_d_B2, &
        d_gibbs_d_B3, d_gibbs_d_B4, d_gibbs_d_B5, d_gibbs_d_B6, d_gibbs_d_B7, T_pow2, d_enthalpy_d_B0, &
        d_enthalpy_d_B2, d_enthalpy_d_B3, d_enthalpy_d_B4, d_enthalpy_d_B5, d_enthalpy_d_B6, d_enthalpy_d_B7, &
        d_entropy_d_B0, d_entropy_d_B1, d_entropy_d_B2, d_entropy_d_B3, d_entropy_d_B4, d_entropy_d_B5, &
        d_entropy_d_B6, d_entropy_d_B7, d_heat_capacity_d_B0, d_heat_capacity_d_B2, d_heat_capacity_d_B3, &
        d_heat_capacity_d_B4, d_heat_capacity_d_B5, d_heat_capacity_d_B6, d_heat_capacity_d_B7, Tc_2, &
        d_ln_k_d_B1, d_dlnk_dT_d_B1, d_d2lnk_dT2_d_B1, d_enthalpy_d_B1, d_heat_capacity_d_B1, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B0) .or. infinite(B1) .or. infinite(B2) .or. &
        infinite(B3) .or. infinite(B4) .or. infinite(B5) .or. infinite(B6) .or. infinite(B7)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_B0_out)) d_ln_k_d_B0_out = nan
      if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = nan
      if (present(d_ln_k_d_B2_out)) d_ln_k_d_B2_out = nan
      if (present(d_ln_k_d_B3_out)) d_ln_k_d_B3_out = nan
      if (present(d_ln_k_d_B4_out)) d_ln_k_d_B4_out = nan
      if (present(d_ln_k_d_B5_out)) d_ln_k_d_B5_out = nan
      if (present(d_ln_k_d_B6_out)) d_ln_k_d_B6_out = nan
      if (present(d_ln_k_d_B7_out)) d_ln_k_d_B7_out = nan
      if (present(d_dlnk_dT_d_B0_out)) d_dlnk_dT_d_B0_out = nan
      if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = nan
      if (present(d_dlnk_dT_d_B2_out)) d_dlnk_dT_d_B2_out = nan
      if (present(d_dlnk_dT_d_B3_out)) d_dlnk_dT_d_B3_out = nan
      if (present(d_dlnk_dT_d_B4_out)) d_dlnk_dT_d_B4_out = nan
      if (present(d_dlnk_dT_d_B5_out)) d_dlnk_dT_d_B5_out = nan
      if (present(d_dlnk_dT_d_B6_out)) d_dlnk_dT_d_B6_out = nan
      if (present(d_dlnk_dT_d_B7_out)) d_dlnk_dT_d_B7_out = nan
      if (present(d_d2lnk_dT2_d_B0_out)) d_d2lnk_dT2_d_B0_out = nan
      if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = nan
      if (present(d_d2lnk_dT2_d_B2_out)) d_d2lnk_dT2_d_B2_out = nan
      if (present(d_d2lnk_dT2_d_B3_out)) d_d2lnk_dT2_d_B3_out = nan
      if (present(d_d2lnk_dT2_d_B4_out)) d_d2lnk_dT2_d_B4_out = nan
      if (present(d_d2lnk_dT2_d_B5_out)) d_d2lnk_dT2_d_B5_out = nan
      if (present(d_d2lnk_dT2_d_B6_out)) d_d2lnk_dT2_d_B6_out = nan
      if (present(d_d2lnk_dT2_d_B7_out)) d_d2lnk_dT2_d_B7_out = nan
      if (present(d_gibbs_d_B0_out)) d_gibbs_d_B0_out = nan
      if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = nan
      if (present(d_gibbs_d_B2_out)) d_gibbs_d_B2_out = nan
      if (present(d_gibbs_d_B3_out)) d_gibbs_d_B3_out = nan
      if (present(d_gibbs_d_B4_out)) d_gibbs_d_B4_out = nan
      if (present(d_gibbs_d_B5_out)) d_gibbs_d_B5_out = nan
      if (present(d_gibbs_d_B6_out)) d_gibbs_d_B6_out = nan
      if (present(d_gibbs_d_B7_out)) d_gibbs_d_B7_out = nan
      if (present(d_enthalpy_d_B0_out)) d_enthalpy_d_B0_out = nan
      if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = nan
      if (present(d_enthalpy_d_B2_out)) d_enthalpy_d_B2_out = nan
      if (present(d_enthalpy_d_B3_out)) d_enthalpy_d_B3_out = nan
      if (present(d_enthalpy_d_B4_out)) d_enthalpy_d_B4_out = nan
      if (present(d_enthalpy_d_B5_out)) d_enthalpy_d_B5_out = nan
      if (present(d_enthalpy_d_B6_out)) d_enthalpy_d_B6_out = nan
      if (present(d_enthalpy_d_B7_out)) d_enthalpy_d_B7_out = nan
      if (present(d_entropy_d_B0_out)) d_entropy_d_B0_out = nan
      if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = nan
      if (present(d_entropy_d_B2_out)) d_entropy_d_B2_out = nan
      if (present(d_entropy_d_B3_out)) d_entropy_d_B3_out = nan
      if (present(d_entropy_d_B4_out)) d_entropy_d_B4_out = nan
      if (present(d_entropy_d_B5_out)) d_entropy_d_B5_out = nan
      if (present(d_entropy_d_B6_out)) d_entropy_d_B6_out = nan
      if (present(d_entropy_d_B7_out)) d_entropy_d_B7_out = nan
      if (present(d_heat_capacity_d_B0_out)) d_heat_capacity_d_B0_out = nan
      if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = nan
      if (present(d_heat_capacity_d_B2_out)) d_heat_capacity_d_B2_out = nan
      if (present(d_heat_capacity_d_B3_out)) d_heat_capacity_d_B3_out = nan
      if (present(d_heat_capacity_d_B4_out)) d_heat_capacity_d_B4_out = nan
      if (present(d_heat_capacity_d_B5_out)) d_heat_capacity_d_B5_out = nan
      if (present(d_heat_capacity_d_B6_out)) d_heat_capacity_d_B6_out = nan
      if (present(d_heat_capacity_d_B7_out)) d_heat_capacity_d_B7_out = nan
      return
    end if
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    ln_t = log(t_2)
    d_ln_k_d_B0 = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    d_ln_k_d_B2 = 1000.0_dp*inverse_T
    d_ln_k_d_B3 = d_ln_k_d_B2*d_ln_k_d_B2
    d_ln_k_d_B4 = d_ln_k_d_B2*d_ln_k_d_B3
    d_ln_k_d_B5 = d_ln_k_d_B3*d_ln_k_d_B3
    d_ln_k_d_B6 = d_ln_k_d_B2*d_ln_k_d_B5
    d_ln_k_d_B7 = d_ln_k_d_B4*d_ln_k_d_B4
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    d_dlnk_dT_d_B0 = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    d_dlnk_dT_d_B2 = -1000.0_dp*T_powm2
    d_dlnk_dT_d_B3 = 2.0_dp*d_dlnk_dT_d_B2*d_ln_k_d_B2
    d_dlnk_dT_d_B4 = 3.0_dp*d_dlnk_dT_d_B2*d_ln_k_d_B3
    d_dlnk_dT_d_B5 = 4.0_dp*d_dlnk_dT_d_B2*d_ln_k_d_B4
    d_dlnk_dT_d_B6 = 5.0_dp*d_dlnk_dT_d_B2*d_ln_k_d_B5
    d_dlnk_dT_d_B7 = 6.0_dp*d_dlnk_dT_d_B2*d_ln_k_d_B6
    T_powm3 = T_powm2*inverse_T
    d_d2lnk_dT2_d_B0 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d_d2lnk_dT2_d_B2 = 2000.0_dp*T_powm3
    dthousand_over_T_dT_pow2 = d_dlnk_dT_d_B2*d_dlnk_dT_d_B2
    d_d2lnk_dT2_d_B3 = 2.0_dp*dthousand_over_T_dT_pow2 + 2.0_dp*d_d2lnk_dT2_d_B2*d_ln_k_d_B2
    d_d2lnk_dT2_d_B4 = 3.0_dp*d_d2lnk_dT2_d_B2*d_ln_k_d_B3 + 6.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_B2
    d_d2lnk_dT2_d_B5 = 4.0_dp*d_d2lnk_dT2_d_B2*d_ln_k_d_B4 + 12.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_B3
    d_d2lnk_dT2_d_B6 = 5.0_dp*d_d2lnk_dT2_d_B2*d_ln_k_d_B5 + 20.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_B4
    d_d2lnk_dT2_d_B7 = 6.0_dp*d_d2lnk_dT2_d_B2*d_ln_k_d_B6 + 30.0_dp*dthousand_over_T_dT_pow2*d_ln_k_d_B5
    R = 8.31446261815324_dp
    d_gibbs_d_B0 = R*d_ln_k_d_B0*T
    d_gibbs_d_B1 = R*T
    d_gibbs_d_B2 = R*d_ln_k_d_B2*T
    d_gibbs_d_B3 = R*d_ln_k_d_B3*T
    d_gibbs_d_B4 = R*d_ln_k_d_B4*T
    d_gibbs_d_B5 = R*d_ln_k_d_B5*T
    d_gibbs_d_B6 = R*d_ln_k_d_B6*T
    d_gibbs_d_B7 = R*d_ln_k_d_B7*T
    T_pow2 = T*T
    d_enthalpy_d_B0 = -R*T_pow2*d_dlnk_dT_d_B0
    d_enthalpy_d_B2 = -R*T_pow2*d_dlnk_dT_d_B2
    d_enthalpy_d_B3 = -R*T_pow2*d_dlnk_dT_d_B3
    d_enthalpy_d_B4 = -R*T_pow2*d_dlnk_dT_d_B4
    d_enthalpy_d_B5 = -R*T_pow2*d_dlnk_dT_d_B5
    d_enthalpy_d_B6 = -R*T_pow2*d_dlnk_dT_d_B6
    d_enthalpy_d_B7 = -R*T_pow2*d_dlnk_dT_d_B7
    d_entropy_d_B0 = -R*d_ln_k_d_B0 - R*d_dlnk_dT_d_B0*T
    d_entropy_d_B1 = -R
    d_entropy_d_B2 = -R*d_ln_k_d_B2 - R*d_dlnk_dT_d_B2*T
    d_entropy_d_B3 = -R*d_ln_k_d_B3 - R*d_dlnk_dT_d_B3*T
    d_entropy_d_B4 = -R*d_ln_k_d_B4 - R*d_dlnk_dT_d_B4*T
    d_entropy_d_B5 = -R*d_ln_k_d_B5 - R*d_dlnk_dT_d_B5*T
    d_entropy_d_B6 = -R*d_ln_k_d_B6 - R*d_dlnk_dT_d_B6*T
    d_entropy_d_B7 = -R*d_ln_k_d_B7 - R*d_dlnk_dT_d_B7*T
    d_heat_capacity_d_B0 = -R*T_pow2*d_d2lnk_dT2_d_B0 - 2.0_dp*R*d_dlnk_dT_d_B0*T
    d_heat_capacity_d_B2 = -R*T_pow2*d_d2lnk_dT2_d_B2 - 2.0_dp*R*d_dlnk_dT_d_B2*T
    d_heat_capacity_d_B3 = -R*T_pow2*d_d2lnk_dT2_d_B3 - 2.0_dp*R*d_dlnk_dT_d_B3*T
    d_heat_capacity_d_B4 = -R*T_pow2*d_d2lnk_dT2_d_B4 - 2.0_dp*R*d_dlnk_dT_d_B4*T
    d_heat_capacity_d_B5 = -R*T_pow2*d_d2lnk_dT2_d_B5 - 2.0_dp*R*d_dlnk_dT_d_B5*T
    d_heat_capacity_d_B6 = -R*T_pow2*d_d2lnk_dT2_d_B6 - 2.0_dp*R*d_dlnk_dT_d_B6*T
    d_heat_capacity_d_B7 = -R*T_pow2*d_d2lnk_dT2_d_B7 - 2.0_dp*R*d_dlnk_dT_d_B7*T
    Tc_2 = TC_OF(solvent)
    d_ln_k_d_B1 = 1.0_dp
    d_dlnk_dT_d_B1 = 0.0_dp
    d_d2lnk_dT2_d_B1 = 0.0_dp
    d_enthalpy_d_B1 = 0.0_dp
    d_heat_capacity_d_B1 = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(d_ln_k_d_B0)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B0) .or. missing(B1) .or. missing(B2) .or. missing(B3) &
        .or. missing(B4) .or. missing(B5) .or. missing(B6) .or. missing(B7) .or. infinite(d_ln_k_d_B0)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_B0_out)) d_ln_k_d_B0_out = kept*d_ln_k_d_B0
    if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = kept*d_ln_k_d_B1
    if (present(d_ln_k_d_B2_out)) d_ln_k_d_B2_out = kept*d_ln_k_d_B2
    if (present(d_ln_k_d_B3_out)) d_ln_k_d_B3_out = kept*d_ln_k_d_B3
    if (present(d_ln_k_d_B4_out)) d_ln_k_d_B4_out = kept*d_ln_k_d_B4
    if (present(d_ln_k_d_B5_out)) d_ln_k_d_B5_out = kept*d_ln_k_d_B5
    if (present(d_ln_k_d_B6_out)) d_ln_k_d_B6_out = kept*d_ln_k_d_B6
    if (present(d_ln_k_d_B7_out)) d_ln_k_d_B7_out = kept*d_ln_k_d_B7
    if (present(d_dlnk_dT_d_B0_out)) d_dlnk_dT_d_B0_out = kept*d_dlnk_dT_d_B0
    if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = kept*d_dlnk_dT_d_B1
    if (present(d_dlnk_dT_d_B2_out)) d_dlnk_dT_d_B2_out = kept*d_dlnk_dT_d_B2
    if (present(d_dlnk_dT_d_B3_out)) d_dlnk_dT_d_B3_out = kept*d_dlnk_dT_d_B3
    if (present(d_dlnk_dT_d_B4_out)) d_dlnk_dT_d_B4_out = kept*d_dlnk_dT_d_B4
    if (present(d_dlnk_dT_d_B5_out)) d_dlnk_dT_d_B5_out = kept*d_dlnk_dT_d_B5
    if (present(d_dlnk_dT_d_B6_out)) d_dlnk_dT_d_B6_out = kept*d_dlnk_dT_d_B6
    if (present(d_dlnk_dT_d_B7_out)) d_dlnk_dT_d_B7_out = kept*d_dlnk_dT_d_B7
    if (present(d_d2lnk_dT2_d_B0_out)) d_d2lnk_dT2_d_B0_out = kept*d_d2lnk_dT2_d_B0
    if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = kept*d_d2lnk_dT2_d_B1
    if (present(d_d2lnk_dT2_d_B2_out)) d_d2lnk_dT2_d_B2_out = kept*d_d2lnk_dT2_d_B2
    if (present(d_d2lnk_dT2_d_B3_out)) d_d2lnk_dT2_d_B3_out = kept*d_d2lnk_dT2_d_B3
    if (present(d_d2lnk_dT2_d_B4_out)) d_d2lnk_dT2_d_B4_out = kept*d_d2lnk_dT2_d_B4
    if (present(d_d2lnk_dT2_d_B5_out)) d_d2lnk_dT2_d_B5_out = kept*d_d2lnk_dT2_d_B5
    if (present(d_d2lnk_dT2_d_B6_out)) d_d2lnk_dT2_d_B6_out = kept*d_d2lnk_dT2_d_B6
    if (present(d_d2lnk_dT2_d_B7_out)) d_d2lnk_dT2_d_B7_out = kept*d_d2lnk_dT2_d_B7
    if (present(d_gibbs_d_B0_out)) d_gibbs_d_B0_out = kept*d_gibbs_d_B0
    if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = kept*d_gibbs_d_B1
    if (present(d_gibbs_d_B2_out)) d_gibbs_d_B2_out = kept*d_gibbs_d_B2
    if (present(d_gibbs_d_B3_out)) d_gibbs_d_B3_out = kept*d_gibbs_d_B3
    if (present(d_gibbs_d_B4_out)) d_gibbs_d_B4_out = kept*d_gibbs_d_B4
    if (present(d_gibbs_d_B5_out)) d_gibbs_d_B5_out = kept*d_gibbs_d_B5
    if (present(d_gibbs_d_B6_out)) d_gibbs_d_B6_out = kept*d_gibbs_d_B6
    if (present(d_gibbs_d_B7_out)) d_gibbs_d_B7_out = kept*d_gibbs_d_B7
    if (present(d_enthalpy_d_B0_out)) d_enthalpy_d_B0_out = kept*d_enthalpy_d_B0
    if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = kept*d_enthalpy_d_B1
    if (present(d_enthalpy_d_B2_out)) d_enthalpy_d_B2_out = kept*d_enthalpy_d_B2
    if (present(d_enthalpy_d_B3_out)) d_enthalpy_d_B3_out = kept*d_enthalpy_d_B3
    if (present(d_enthalpy_d_B4_out)) d_enthalpy_d_B4_out = kept*d_enthalpy_d_B4
    if (present(d_enthalpy_d_B5_out)) d_enthalpy_d_B5_out = kept*d_enthalpy_d_B5
    if (present(d_enthalpy_d_B6_out)) d_enthalpy_d_B6_out = kept*d_enthalpy_d_B6
    if (present(d_enthalpy_d_B7_out)) d_enthalpy_d_B7_out = kept*d_enthalpy_d_B7
    if (present(d_entropy_d_B0_out)) d_entropy_d_B0_out = kept*d_entropy_d_B0
    if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = kept*d_entropy_d_B1
    if (present(d_entropy_d_B2_out)) d_entropy_d_B2_out = kept*d_entropy_d_B2
    if (present(d_entropy_d_B3_out)) d_entropy_d_B3_out = kept*d_entropy_d_B3
    if (present(d_entropy_d_B4_out)) d_entropy_d_B4_out = kept*d_entropy_d_B4
    if (present(d_entropy_d_B5_out)) d_entropy_d_B5_out = kept*d_entropy_d_B5
    if (present(d_entropy_d_B6_out)) d_entropy_d_B6_out = kept*d_entropy_d_B6
    if (present(d_entropy_d_B7_out)) d_entropy_d_B7_out = kept*d_entropy_d_B7
    if (present(d_heat_capacity_d_B0_out)) d_heat_capacity_d_B0_out = kept*d_heat_capacity_d_B0
    if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = kept*d_heat_capacity_d_B1
    if (present(d_heat_capacity_d_B2_out)) d_heat_capacity_d_B2_out = kept*d_heat_capacity_d_B2
    if (present(d_heat_capacity_d_B3_out)) d_heat_capacity_d_B3_out = kept*d_heat_capacity_d_B3
    if (present(d_heat_capacity_d_B4_out)) d_heat_capacity_d_B4_out = kept*d_heat_capacity_d_B4
    if (present(d_heat_capacity_d_B5_out)) d_heat_capacity_d_B5_out = kept*d_heat_capacity_d_B5
    if (present(d_heat_capacity_d_B6_out)) d_heat_capacity_d_B6_out = kept*d_heat_capacity_d_B6
    if (present(d_heat_capacity_d_B7_out)) d_heat_capacity_d_B7_out = kept*d_heat_capacity_d_B7
  end subroutine henry_forms_prini_jacobian

  ! ln(k/bar) in three powers of 1/T.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
  elemental subroutine henry_forms_p3(solvent, gas, T, A0, A1, A2, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, T_powm2, ln_k, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, &
        T_pow2, enthalpy, entropy, heat_capacity, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A0) .or. infinite(A1) .or. infinite(A2)) then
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
    T_powm2 = inverse_T*inverse_T
    ln_k = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = -T_powm2*A1 - 2.0_dp*T_powm3*A2
    d2lnk_dT2 = 2.0_dp*T_powm3*A1 + 6.0_dp*T_powm2*T_powm2*A2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A0) .or. missing(A1) .or. missing(A2) .or. &
        infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_p3

  ! The derivative of each result of p3 by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 8
  elemental subroutine henry_forms_p3_jacobian(solvent, gas, T, A0, A1, A2, d_ln_k_d_A0_out, d_ln_k_d_A1_out, &
      d_ln_k_d_A2_out, d_dlnk_dT_d_A0_out, d_dlnk_dT_d_A1_out, d_dlnk_dT_d_A2_out, d_d2lnk_dT2_d_A0_out, &
      d_d2lnk_dT2_d_A1_out, d_d2lnk_dT2_d_A2_out, d_gibbs_d_A0_out, d_gibbs_d_A1_out, d_gibbs_d_A2_out, &
      d_enthalpy_d_A0_out, d_enthalpy_d_A1_out, d_enthalpy_d_A2_out, d_entropy_d_A0_out, d_entropy_d_A1_out, &
      d_entropy_d_A2_out, d_heat_capacity_d_A0_out, d_heat_capacity_d_A1_out, d_heat_capacity_d_A2_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: d_ln_k_d_A0_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A1_out  ! ln(Pa) per K
    real(dp), intent(out), optional :: d_ln_k_d_A2_out  ! ln(Pa) per K2
    real(dp), intent(out), optional :: d_dlnk_dT_d_A0_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A1_out  ! 1/K per K
    real(dp), intent(out), optional :: d_dlnk_dT_d_A2_out  ! 1/K per K2
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A0_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A1_out  ! 1/K2 per K
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A2_out  ! 1/K2 per K2
    real(dp), intent(out), optional :: d_gibbs_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_gibbs_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_enthalpy_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_enthalpy_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_entropy_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_entropy_d_A2_out  ! J/(mol K) per K2
    real(dp), intent(out), optional :: d_heat_capacity_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_heat_capacity_d_A2_out  ! J/(mol K) per K2
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: d_ln_k_d_A1, d_ln_k_d_A2, d_dlnk_dT_d_A1, T_powm3, d_dlnk_dT_d_A2, d_d2lnk_dT2_d_A1, &
        d_d2lnk_dT2_d_A2, R, d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, T_pow2, d_enthalpy_d_A1, &
        d_enthalpy_d_A2, d_entropy_d_A0, d_entropy_d_A1, d_entropy_d_A2, d_heat_capacity_d_A1, &
        d_heat_capacity_d_A2, Tc, d_ln_k_d_A0, d_dlnk_dT_d_A0, d_d2lnk_dT2_d_A0, d_enthalpy_d_A0, &
        d_heat_capacity_d_A0, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A0) .or. infinite(A1) .or. infinite(A2)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = nan
      if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = nan
      if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = nan
      if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = nan
      if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = nan
      if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = nan
      if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = nan
      if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = nan
      if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = nan
      if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = nan
      if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = nan
      if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = nan
      if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = nan
      if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = nan
      if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = nan
      if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = nan
      if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = nan
      if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = nan
      if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = nan
      if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = nan
      if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = nan
      return
    end if
    d_ln_k_d_A1 = 1.0_dp/T
    d_ln_k_d_A2 = d_ln_k_d_A1*d_ln_k_d_A1
    d_dlnk_dT_d_A1 = -d_ln_k_d_A2
    T_powm3 = d_ln_k_d_A2*d_ln_k_d_A1
    d_dlnk_dT_d_A2 = -2.0_dp*T_powm3
    d_d2lnk_dT2_d_A1 = 2.0_dp*T_powm3
    d_d2lnk_dT2_d_A2 = 6.0_dp*d_ln_k_d_A2*d_ln_k_d_A2
    R = 8.31446261815324_dp
    d_gibbs_d_A0 = R*T
    d_gibbs_d_A1 = R*d_ln_k_d_A1*T
    d_gibbs_d_A2 = R*d_ln_k_d_A2*T
    T_pow2 = T*T
    d_enthalpy_d_A1 = -R*T_pow2*d_dlnk_dT_d_A1
    d_enthalpy_d_A2 = -R*T_pow2*d_dlnk_dT_d_A2
    d_entropy_d_A0 = -R
    d_entropy_d_A1 = -R*d_ln_k_d_A1 - R*d_dlnk_dT_d_A1*T
    d_entropy_d_A2 = -R*d_ln_k_d_A2 - R*d_dlnk_dT_d_A2*T
    d_heat_capacity_d_A1 = -R*T_pow2*d_d2lnk_dT2_d_A1 - 2.0_dp*R*d_dlnk_dT_d_A1*T
    d_heat_capacity_d_A2 = -R*T_pow2*d_d2lnk_dT2_d_A2 - 2.0_dp*R*d_dlnk_dT_d_A2*T
    Tc = TC_OF(solvent)
    d_ln_k_d_A0 = 1.0_dp
    d_dlnk_dT_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_enthalpy_d_A0 = 0.0_dp
    d_heat_capacity_d_A0 = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A0)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A0) .or. missing(A1) .or. missing(A2) .or. &
        infinite(d_ln_k_d_A0)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = kept*d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = kept*d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = kept*d_ln_k_d_A2
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = kept*d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = kept*d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = kept*d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = kept*d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = kept*d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = kept*d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = kept*d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = kept*d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = kept*d_gibbs_d_A2
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = kept*d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = kept*d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = kept*d_enthalpy_d_A2
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = kept*d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = kept*d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = kept*d_entropy_d_A2
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = kept*d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = kept*d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = kept*d_heat_capacity_d_A2
  end subroutine henry_forms_p3_jacobian

  ! P3 plus a term whose slope diverges at Tc.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine henry_forms_p3b(solvent, gas, T, b, A0, A1, A2, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! b [1]: a coefficient
    real(dp), intent(in) :: b
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, t_2, inverse_T, ln_t, divergent, T_powm2, p3, ln_k, dt_dT, ddivergent_dT, &
        T_powm3, dlnk_dT, d2divergent_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, &
        entropy, heat_capacity, Tc_2, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(b) .or. infinite(A0) .or. infinite(A1) .or. &
        infinite(A2)) then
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
    Tc = TC_OF_3(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    ln_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*ln_t*t_2, same(t_2, 0.0_dp))
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = divergent*b + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*ln_t - T_powm2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = ddivergent_dT*b + (-T_powm2*A1 - 2.0_dp*T_powm3*A2)
    d2divergent_dT2 = merge(0.0_dp, dt_dT*dt_dT*Tc*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d2lnk_dT2 = d2divergent_dT2*b + (2.0_dp*T_powm3*A1 + 6.0_dp*T_powm2*T_powm2*A2)
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc_2 = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(b) .or. missing(A0) .or. missing(A1) .or. missing(A2) &
        .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_p3b

  ! The derivative of each result of p3b by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 9
  elemental subroutine henry_forms_p3b_jacobian(solvent, gas, T, b, A0, A1, A2, d_ln_k_d_b_out, &
      d_ln_k_d_A0_out, d_ln_k_d_A1_out, d_ln_k_d_A2_out, d_dlnk_dT_d_b_out, d_dlnk_dT_d_A0_out, &
      d_dlnk_dT_d_A1_out, d_dlnk_dT_d_A2_out, d_d2lnk_dT2_d_b_out, d_d2lnk_dT2_d_A0_out, &
      d_d2lnk_dT2_d_A1_out, d_d2lnk_dT2_d_A2_out, d_gibbs_d_b_out, d_gibbs_d_A0_out, d_gibbs_d_A1_out, &
      d_gibbs_d_A2_out, d_enthalpy_d_b_out, d_enthalpy_d_A0_out, d_enthalpy_d_A1_out, d_enthalpy_d_A2_out, &
      d_entropy_d_b_out, d_entropy_d_A0_out, d_entropy_d_A1_out, d_entropy_d_A2_out, d_heat_capacity_d_b_out, &
      d_heat_capacity_d_A0_out, d_heat_capacity_d_A1_out, d_heat_capacity_d_A2_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! b [1]: a coefficient
    real(dp), intent(in) :: b
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: d_ln_k_d_b_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A0_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A1_out  ! ln(Pa) per K
    real(dp), intent(out), optional :: d_ln_k_d_A2_out  ! ln(Pa) per K2
    real(dp), intent(out), optional :: d_dlnk_dT_d_b_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A0_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A1_out  ! 1/K per K
    real(dp), intent(out), optional :: d_dlnk_dT_d_A2_out  ! 1/K per K2
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_b_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A0_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A1_out  ! 1/K2 per K
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A2_out  ! 1/K2 per K2
    real(dp), intent(out), optional :: d_gibbs_d_b_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_gibbs_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_enthalpy_d_b_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_enthalpy_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_entropy_d_b_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_entropy_d_A2_out  ! J/(mol K) per K2
    real(dp), intent(out), optional :: d_heat_capacity_d_b_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_heat_capacity_d_A2_out  ! J/(mol K) per K2
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, inverse_Tc, t_2, d_ln_k_d_A1, ln_t, d_ln_k_d_b, d_ln_k_d_A2, dt_dT, d_dlnk_dT_d_b, &
        d_dlnk_dT_d_A1, T_powm3, d_dlnk_dT_d_A2, d_d2lnk_dT2_d_b, d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, R, &
        d_gibbs_d_b, d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, T_pow2, d_enthalpy_d_b, d_enthalpy_d_A1, &
        d_enthalpy_d_A2, d_entropy_d_b, d_entropy_d_A0, d_entropy_d_A1, d_entropy_d_A2, d_heat_capacity_d_b, &
        d_heat_capacity_d_A1, d_heat_capacity_d_A2, Tc_2, d_ln_k_d_A0, d_dlnk_dT_d_A0, d_d2lnk_dT2_d_A0, &
        d_enthalpy_d_A0, d_heat_capacity_d_A0, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(b) .or. infinite(A0) .or. infinite(A1) .or. &
        infinite(A2)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_b_out)) d_ln_k_d_b_out = nan
      if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = nan
      if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = nan
      if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = nan
      if (present(d_dlnk_dT_d_b_out)) d_dlnk_dT_d_b_out = nan
      if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = nan
      if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = nan
      if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = nan
      if (present(d_d2lnk_dT2_d_b_out)) d_d2lnk_dT2_d_b_out = nan
      if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = nan
      if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = nan
      if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = nan
      if (present(d_gibbs_d_b_out)) d_gibbs_d_b_out = nan
      if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = nan
      if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = nan
      if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = nan
      if (present(d_enthalpy_d_b_out)) d_enthalpy_d_b_out = nan
      if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = nan
      if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = nan
      if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = nan
      if (present(d_entropy_d_b_out)) d_entropy_d_b_out = nan
      if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = nan
      if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = nan
      if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = nan
      if (present(d_heat_capacity_d_b_out)) d_heat_capacity_d_b_out = nan
      if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = nan
      if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = nan
      if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = nan
      return
    end if
    Tc = TC_OF_3(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    d_ln_k_d_A1 = 1.0_dp/T
    ln_t = log(t_2)
    d_ln_k_d_b = merge(0.0_dp, Tc*d_ln_k_d_A1*ln_t*t_2, same(t_2, 0.0_dp))
    d_ln_k_d_A2 = d_ln_k_d_A1*d_ln_k_d_A1
    dt_dT = -inverse_Tc
    d_dlnk_dT_d_b = merge(0.0_dp, Tc*d_ln_k_d_A1*dt_dT + Tc*d_ln_k_d_A1*dt_dT*ln_t - d_ln_k_d_A2*Tc*ln_t*t_2, &
        same(t_2, 0.0_dp))
    d_dlnk_dT_d_A1 = -d_ln_k_d_A2
    T_powm3 = d_ln_k_d_A2*d_ln_k_d_A1
    d_dlnk_dT_d_A2 = -2.0_dp*T_powm3
    d_d2lnk_dT2_d_b = merge(0.0_dp, dt_dT*dt_dT*Tc*d_ln_k_d_A1/t_2 - 2.0_dp*d_ln_k_d_A2*Tc*dt_dT - &
        2.0_dp*d_ln_k_d_A2*Tc*dt_dT*ln_t + 2.0_dp*T_powm3*Tc*ln_t*t_2, same(t_2, 0.0_dp))
    d_d2lnk_dT2_d_A1 = 2.0_dp*T_powm3
    d_d2lnk_dT2_d_A2 = 6.0_dp*d_ln_k_d_A2*d_ln_k_d_A2
    R = 8.31446261815324_dp
    d_gibbs_d_b = R*d_ln_k_d_b*T
    d_gibbs_d_A0 = R*T
    d_gibbs_d_A1 = R*d_ln_k_d_A1*T
    d_gibbs_d_A2 = R*d_ln_k_d_A2*T
    T_pow2 = T*T
    d_enthalpy_d_b = -R*T_pow2*d_dlnk_dT_d_b
    d_enthalpy_d_A1 = -R*T_pow2*d_dlnk_dT_d_A1
    d_enthalpy_d_A2 = -R*T_pow2*d_dlnk_dT_d_A2
    d_entropy_d_b = -R*d_ln_k_d_b - R*d_dlnk_dT_d_b*T
    d_entropy_d_A0 = -R
    d_entropy_d_A1 = -R*d_ln_k_d_A1 - R*d_dlnk_dT_d_A1*T
    d_entropy_d_A2 = -R*d_ln_k_d_A2 - R*d_dlnk_dT_d_A2*T
    d_heat_capacity_d_b = -R*T_pow2*d_d2lnk_dT2_d_b - 2.0_dp*R*d_dlnk_dT_d_b*T
    d_heat_capacity_d_A1 = -R*T_pow2*d_d2lnk_dT2_d_A1 - 2.0_dp*R*d_dlnk_dT_d_A1*T
    d_heat_capacity_d_A2 = -R*T_pow2*d_d2lnk_dT2_d_A2 - 2.0_dp*R*d_dlnk_dT_d_A2*T
    Tc_2 = TC_OF(solvent)
    d_ln_k_d_A0 = 1.0_dp
    d_dlnk_dT_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_enthalpy_d_A0 = 0.0_dp
    d_heat_capacity_d_A0 = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(d_ln_k_d_b)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(b) .or. missing(A0) .or. missing(A1) .or. missing(A2) &
        .or. infinite(d_ln_k_d_b)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_b_out)) d_ln_k_d_b_out = kept*d_ln_k_d_b
    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = kept*d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = kept*d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = kept*d_ln_k_d_A2
    if (present(d_dlnk_dT_d_b_out)) d_dlnk_dT_d_b_out = kept*d_dlnk_dT_d_b
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = kept*d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = kept*d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = kept*d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_b_out)) d_d2lnk_dT2_d_b_out = kept*d_d2lnk_dT2_d_b
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = kept*d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = kept*d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = kept*d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_b_out)) d_gibbs_d_b_out = kept*d_gibbs_d_b
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = kept*d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = kept*d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = kept*d_gibbs_d_A2
    if (present(d_enthalpy_d_b_out)) d_enthalpy_d_b_out = kept*d_enthalpy_d_b
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = kept*d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = kept*d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = kept*d_enthalpy_d_A2
    if (present(d_entropy_d_b_out)) d_entropy_d_b_out = kept*d_entropy_d_b
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = kept*d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = kept*d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = kept*d_entropy_d_A2
    if (present(d_heat_capacity_d_b_out)) d_heat_capacity_d_b_out = kept*d_heat_capacity_d_b
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = kept*d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = kept*d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = kept*d_heat_capacity_d_A2
  end subroutine henry_forms_p3b_jacobian

  ! P3 plus the asymptotic term in (1 - T/Tc)^(1/3).
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine henry_forms_t13(solvent, gas, T, B_T, A0, A1, A2, ln_k_out, dlnk_dT_out, &
      d2lnk_dT2_out, gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B_T [K]: a coefficient
    real(dp), intent(in) :: B_T
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, Tc, inverse_Tc, t_2, t_pow0p3333, T_powm2, p3, ln_k, dt_dT, inverse_t_2, &
        t_powm0p6667, T_powm3, dlnk_dT, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, &
        entropy, heat_capacity, Tc_2, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B_T) .or. infinite(A0) .or. infinite(A1) .or. &
        infinite(A2)) then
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
    Tc = TC_OF_3(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    ln_k = inverse_T*t_pow0p3333*B_T + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dlnk_dT = 0.3333333333333333_dp*dt_dT*inverse_T*t_powm0p6667*B_T - T_powm2*t_pow0p3333*B_T + (-T_powm2*A1 &
        - 2.0_dp*T_powm3*A2)
    d2lnk_dT2 = 2.0_dp*T_powm3*t_pow0p3333*B_T - 0.6666666666666666_dp*T_powm2*dt_dT*t_powm0p6667*B_T - &
        0.2222222222222222_dp*dt_dT*dt_dT*inverse_t_2*inverse_t_2*t_pow0p3333*inverse_T*B_T + &
        (2.0_dp*T_powm3*A1 + 6.0_dp*T_powm2*T_powm2*A2)
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc_2 = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B_T) .or. missing(A0) .or. missing(A1) .or. missing(A2) &
        .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_t13

  ! The derivative of each result of t13 by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 12
  elemental subroutine henry_forms_t13_jacobian(solvent, gas, T, B_T, A0, A1, A2, d_ln_k_d_B_T_out, &
      d_ln_k_d_A0_out, d_ln_k_d_A1_out, d_ln_k_d_A2_out, d_dlnk_dT_d_B_T_out, d_dlnk_dT_d_A0_out, &
      d_dlnk_dT_d_A1_out, d_dlnk_dT_d_A2_out, d_d2lnk_dT2_d_B_T_out, d_d2lnk_dT2_d_A0_out, &
      d_d2lnk_dT2_d_A1_out, d_d2lnk_dT2_d_A2_out, d_gibbs_d_B_T_out, d_gibbs_d_A0_out, d_gibbs_d_A1_out, &
      d_gibbs_d_A2_out, d_enthalpy_d_B_T_out, d_enthalpy_d_A0_out, d_enthalpy_d_A1_out, d_enthalpy_d_A2_out, &
      d_entropy_d_B_T_out, d_entropy_d_A0_out, d_entropy_d_A1_out, d_entropy_d_A2_out, &
      d_heat_capacity_d_B_T_out, d_heat_capacity_d_A0_out, d_heat_capacity_d_A1_out, &
      d_heat_capacity_d_A2_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B_T [K]: a coefficient
    real(dp), intent(in) :: B_T
    ! A0 [1]: a coefficient
    real(dp), intent(in) :: A0
    ! A1 [K]: a coefficient
    real(dp), intent(in) :: A1
    ! A2 [K2]: a coefficient
    real(dp), intent(in) :: A2
    real(dp), intent(out), optional :: d_ln_k_d_B_T_out  ! ln(Pa) per K
    real(dp), intent(out), optional :: d_ln_k_d_A0_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_A1_out  ! ln(Pa) per K
    real(dp), intent(out), optional :: d_ln_k_d_A2_out  ! ln(Pa) per K2
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_T_out  ! 1/K per K
    real(dp), intent(out), optional :: d_dlnk_dT_d_A0_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A1_out  ! 1/K per K
    real(dp), intent(out), optional :: d_dlnk_dT_d_A2_out  ! 1/K per K2
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_T_out  ! 1/K2 per K
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A0_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A1_out  ! 1/K2 per K
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A2_out  ! 1/K2 per K2
    real(dp), intent(out), optional :: d_gibbs_d_B_T_out  ! J/mol per K
    real(dp), intent(out), optional :: d_gibbs_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_gibbs_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_enthalpy_d_B_T_out  ! J/mol per K
    real(dp), intent(out), optional :: d_enthalpy_d_A0_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A1_out  ! J/mol per K
    real(dp), intent(out), optional :: d_enthalpy_d_A2_out  ! J/mol per K2
    real(dp), intent(out), optional :: d_entropy_d_B_T_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_entropy_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_entropy_d_A2_out  ! J/(mol K) per K2
    real(dp), intent(out), optional :: d_heat_capacity_d_B_T_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_heat_capacity_d_A0_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A1_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_heat_capacity_d_A2_out  ! J/(mol K) per K2
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: d_ln_k_d_A1, Tc, inverse_Tc, t_2, t_pow0p3333, d_ln_k_d_B_T, d_ln_k_d_A2, dt_dT, inverse_t, &
        t_powm0p6667, d_dlnk_dT_d_B_T, d_dlnk_dT_d_A1, T_powm3, d_dlnk_dT_d_A2, d_d2lnk_dT2_d_B_T, &
        d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, R, d_gibbs_d_B_T, d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, &
        T_pow2, d_enthalpy_d_B_T, d_enthalpy_d_A1, d_enthalpy_d_A2, d_entropy_d_B_T, d_entropy_d_A0, &
        d_entropy_d_A1, d_entropy_d_A2, d_heat_capacity_d_B_T, d_heat_capacity_d_A1, d_heat_capacity_d_A2, &
        Tc_2, d_ln_k_d_A0, d_dlnk_dT_d_A0, d_d2lnk_dT2_d_A0, d_enthalpy_d_A0, d_heat_capacity_d_A0, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B_T) .or. infinite(A0) .or. infinite(A1) .or. &
        infinite(A2)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_B_T_out)) d_ln_k_d_B_T_out = nan
      if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = nan
      if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = nan
      if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = nan
      if (present(d_dlnk_dT_d_B_T_out)) d_dlnk_dT_d_B_T_out = nan
      if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = nan
      if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = nan
      if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = nan
      if (present(d_d2lnk_dT2_d_B_T_out)) d_d2lnk_dT2_d_B_T_out = nan
      if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = nan
      if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = nan
      if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = nan
      if (present(d_gibbs_d_B_T_out)) d_gibbs_d_B_T_out = nan
      if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = nan
      if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = nan
      if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = nan
      if (present(d_enthalpy_d_B_T_out)) d_enthalpy_d_B_T_out = nan
      if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = nan
      if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = nan
      if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = nan
      if (present(d_entropy_d_B_T_out)) d_entropy_d_B_T_out = nan
      if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = nan
      if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = nan
      if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = nan
      if (present(d_heat_capacity_d_B_T_out)) d_heat_capacity_d_B_T_out = nan
      if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = nan
      if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = nan
      if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = nan
      return
    end if
    d_ln_k_d_A1 = 1.0_dp/T
    Tc = TC_OF_3(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    d_ln_k_d_B_T = d_ln_k_d_A1*t_pow0p3333
    d_ln_k_d_A2 = d_ln_k_d_A1*d_ln_k_d_A1
    dt_dT = -inverse_Tc
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    d_dlnk_dT_d_B_T = 0.3333333333333333_dp*d_ln_k_d_A1*dt_dT*t_powm0p6667 - d_ln_k_d_A2*t_pow0p3333
    d_dlnk_dT_d_A1 = -d_ln_k_d_A2
    T_powm3 = d_ln_k_d_A2*d_ln_k_d_A1
    d_dlnk_dT_d_A2 = -2.0_dp*T_powm3
    d_d2lnk_dT2_d_B_T = 2.0_dp*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*d_ln_k_d_A2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*dt_dT*dt_dT*inverse_t*inverse_t*t_pow0p3333*d_ln_k_d_A1
    d_d2lnk_dT2_d_A1 = 2.0_dp*T_powm3
    d_d2lnk_dT2_d_A2 = 6.0_dp*d_ln_k_d_A2*d_ln_k_d_A2
    R = 8.31446261815324_dp
    d_gibbs_d_B_T = R*d_ln_k_d_B_T*T
    d_gibbs_d_A0 = R*T
    d_gibbs_d_A1 = R*d_ln_k_d_A1*T
    d_gibbs_d_A2 = R*d_ln_k_d_A2*T
    T_pow2 = T*T
    d_enthalpy_d_B_T = -R*T_pow2*d_dlnk_dT_d_B_T
    d_enthalpy_d_A1 = -R*T_pow2*d_dlnk_dT_d_A1
    d_enthalpy_d_A2 = -R*T_pow2*d_dlnk_dT_d_A2
    d_entropy_d_B_T = -R*d_ln_k_d_B_T - R*d_dlnk_dT_d_B_T*T
    d_entropy_d_A0 = -R
    d_entropy_d_A1 = -R*d_ln_k_d_A1 - R*d_dlnk_dT_d_A1*T
    d_entropy_d_A2 = -R*d_ln_k_d_A2 - R*d_dlnk_dT_d_A2*T
    d_heat_capacity_d_B_T = -R*T_pow2*d_d2lnk_dT2_d_B_T - 2.0_dp*R*d_dlnk_dT_d_B_T*T
    d_heat_capacity_d_A1 = -R*T_pow2*d_d2lnk_dT2_d_A1 - 2.0_dp*R*d_dlnk_dT_d_A1*T
    d_heat_capacity_d_A2 = -R*T_pow2*d_d2lnk_dT2_d_A2 - 2.0_dp*R*d_dlnk_dT_d_A2*T
    Tc_2 = TC_OF(solvent)
    d_ln_k_d_A0 = 1.0_dp
    d_dlnk_dT_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_enthalpy_d_A0 = 0.0_dp
    d_heat_capacity_d_A0 = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc_2)
    if (missing(d_ln_k_d_B_T)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B_T) .or. missing(A0) .or. missing(A1) .or. missing(A2) &
        .or. infinite(d_ln_k_d_B_T)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_B_T_out)) d_ln_k_d_B_T_out = kept*d_ln_k_d_B_T
    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = kept*d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = kept*d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = kept*d_ln_k_d_A2
    if (present(d_dlnk_dT_d_B_T_out)) d_dlnk_dT_d_B_T_out = kept*d_dlnk_dT_d_B_T
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = kept*d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = kept*d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = kept*d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_B_T_out)) d_d2lnk_dT2_d_B_T_out = kept*d_d2lnk_dT2_d_B_T
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = kept*d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = kept*d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = kept*d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_B_T_out)) d_gibbs_d_B_T_out = kept*d_gibbs_d_B_T
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = kept*d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = kept*d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = kept*d_gibbs_d_A2
    if (present(d_enthalpy_d_B_T_out)) d_enthalpy_d_B_T_out = kept*d_enthalpy_d_B_T
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = kept*d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = kept*d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = kept*d_enthalpy_d_A2
    if (present(d_entropy_d_B_T_out)) d_entropy_d_B_T_out = kept*d_entropy_d_B_T
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = kept*d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = kept*d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = kept*d_entropy_d_A2
    if (present(d_heat_capacity_d_B_T_out)) d_heat_capacity_d_B_T_out = kept*d_heat_capacity_d_B_T
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = kept*d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = kept*d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = kept*d_heat_capacity_d_A2
  end subroutine henry_forms_t13_jacobian

  ! T ln KD linear in the solvent's density; k from KD by Peng-Robinson.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine henry_forms_kd(solvent, gas, T, B, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, gibbs_out, &
      enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B [K L/mol]: a coefficient
    real(dp), intent(in) :: B
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, &
        rho_excess, ln_K_D, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, ln_phi2, &
        dln_phi2_dT, d2ln_phi2_dT2, ln_phi_P_sat, ln_k, T_powm2, drho_per_litre_dT, dln_K_D_dT, dlnk_dT, &
        d2ln_K_D_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, &
        Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 32768_int64) .and. known(gas, 13759_int64) .or. known(solvent, 65536_int64) &
        .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B)) then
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
    rho_c_per_litre = RHO_C_PER_LITRE_OF(solvent)
    call saturated_liquid_dT2(solvent, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    ln_K_D = 2.0_dp*inverse_T*rho_excess*B
    call saturation_pressure_dT2(solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    call ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi2, dln_phi2_dT, &
        d2ln_phi2_dT2)
    ln_phi_P_sat = ln_P_sat + ln_phi2
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    dln_K_D_dT = 2.0_dp*drho_per_litre_dT*inverse_T*B - 2.0_dp*T_powm2*rho_excess*B
    dlnk_dT = (dln_Pr_sat_dT + dln_phi2_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = 0.002_dp*d2rho_liquid_dT2*inverse_T*B - 4.0_dp*T_powm2*drho_per_litre_dT*B + &
        4.0_dp*T_powm2*inverse_T*rho_excess*B
    d2lnk_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi2_dT2) + d2ln_K_D_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B) .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_kd

  ! The derivative of each result of kd by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eqs. 5 and 7
  elemental subroutine henry_forms_kd_jacobian(solvent, gas, T, B, d_ln_k_d_B_out, d_dlnk_dT_d_B_out, &
      d_d2lnk_dT2_d_B_out, d_gibbs_d_B_out, d_enthalpy_d_B_out, d_entropy_d_B_out, d_heat_capacity_d_B_out, &
      status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! B [K L/mol]: a coefficient
    real(dp), intent(in) :: B
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per K L/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per K L/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per K L/mol
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per K L/mol
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per K L/mol
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per K L/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per K L/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_T, rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, &
        rho_excess, d_ln_k_d_B, T_powm2, drho_per_litre_dT, d_dlnk_dT_d_B, d_d2lnk_dT2_d_B, R, d_gibbs_d_B, &
        T_pow2, d_enthalpy_d_B, d_entropy_d_B, d_heat_capacity_d_B, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 32768_int64) .and. known(gas, 13759_int64) .or. known(solvent, 65536_int64) &
        .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(B)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      return
    end if
    inverse_T = 1.0_dp/T
    rho_c_per_litre = RHO_C_PER_LITRE_OF(solvent)
    call saturated_liquid_dT2(solvent, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    d_ln_k_d_B = 2.0_dp*inverse_T*rho_excess
    T_powm2 = inverse_T*inverse_T
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    d_dlnk_dT_d_B = 2.0_dp*drho_per_litre_dT*inverse_T - 2.0_dp*T_powm2*rho_excess
    d_d2lnk_dT2_d_B = 0.002_dp*d2rho_liquid_dT2*inverse_T - 4.0_dp*T_powm2*drho_per_litre_dT + &
        4.0_dp*T_powm2*inverse_T*rho_excess
    R = 8.31446261815324_dp
    d_gibbs_d_B = R*d_ln_k_d_B*T
    T_pow2 = T*T
    d_enthalpy_d_B = -R*T_pow2*d_dlnk_dT_d_B
    d_entropy_d_B = -R*d_ln_k_d_B - R*d_dlnk_dT_d_B*T
    d_heat_capacity_d_B = -R*T_pow2*d_d2lnk_dT2_d_B - 2.0_dp*R*d_dlnk_dT_d_B*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_B)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(B) .or. infinite(d_ln_k_d_B)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = kept*d_ln_k_d_B
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = kept*d_dlnk_dT_d_B
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = kept*d_d2lnk_dT2_d_B
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = kept*d_gibbs_d_B
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = kept*d_enthalpy_d_B
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = kept*d_entropy_d_B
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = kept*d_heat_capacity_d_B
  end subroutine henry_forms_kd_jacobian

  ! T ln(k/f) quadratic in the solvent's density.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine henry_forms_den2(solvent, gas, T, A, B, B1, C, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [K]: a coefficient
    real(dp), intent(in) :: A
    ! B [K L/mol]: a coefficient
    real(dp), intent(in) :: B
    ! B1 [K L2/mol2]: a coefficient
    real(dp), intent(in) :: B1
    ! C [L/mol]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, rho_excess, &
        density_quadratic, inverse_T, T_ice, cold_exponent, exp_cold_exponent, ln_f_solvent, &
        dln_f_solvent_dT, d2ln_f_solvent_dT2, ln_k, drho_per_litre_dT, ddensity_quadratic_dT, T_powm2, &
        dlnk_dT, d2rho_per_litre_dT2, d2density_quadratic_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, &
        T_pow2, enthalpy, entropy, heat_capacity, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(B1) .or. &
        infinite(C)) then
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
    rho_c_per_litre = RHO_C_PER_LITRE_OF(solvent)
    call saturated_liquid_dT2(solvent, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    density_quadratic = rho_excess*rho_excess*B1 + rho_excess*B + A
    inverse_T = 1.0_dp/T
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    exp_cold_exponent = exp(cold_exponent)
    call solvent_ln_fugacity(solvent, T, ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2)
    ln_k = density_quadratic*inverse_T + exp_cold_exponent*rho_per_litre*C + ln_f_solvent
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    ddensity_quadratic_dT = drho_per_litre_dT*B + 2.0_dp*drho_per_litre_dT*rho_excess*B1
    T_powm2 = inverse_T*inverse_T
    dlnk_dT = ddensity_quadratic_dT*inverse_T - T_powm2*density_quadratic + &
        drho_per_litre_dT*exp_cold_exponent*C - 0.02_dp*exp_cold_exponent*rho_per_litre*C + dln_f_solvent_dT
    d2rho_per_litre_dT2 = 0.001_dp*d2rho_liquid_dT2
    d2density_quadratic_dT2 = d2rho_per_litre_dT2*B + 2.0_dp*drho_per_litre_dT*drho_per_litre_dT*B1 + &
        2.0_dp*d2rho_per_litre_dT2*rho_excess*B1
    d2lnk_dT2 = d2density_quadratic_dT2*inverse_T - 2.0_dp*T_powm2*ddensity_quadratic_dT + &
        2.0_dp*T_powm2*inverse_T*density_quadratic + d2rho_per_litre_dT2*exp_cold_exponent*C - &
        0.04_dp*drho_per_litre_dT*exp_cold_exponent*C + 0.0004_dp*exp_cold_exponent*rho_per_litre*C + &
        d2ln_f_solvent_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(B1) .or. missing(C) &
        .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_den2

  ! The derivative of each result of den2 by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 10
  elemental subroutine henry_forms_den2_jacobian(solvent, gas, T, A, B, B1, C, d_ln_k_d_A_out, &
      d_ln_k_d_B_out, d_ln_k_d_B1_out, d_ln_k_d_C_out, d_dlnk_dT_d_A_out, d_dlnk_dT_d_B_out, &
      d_dlnk_dT_d_B1_out, d_dlnk_dT_d_C_out, d_d2lnk_dT2_d_A_out, d_d2lnk_dT2_d_B_out, d_d2lnk_dT2_d_B1_out, &
      d_d2lnk_dT2_d_C_out, d_gibbs_d_A_out, d_gibbs_d_B_out, d_gibbs_d_B1_out, d_gibbs_d_C_out, &
      d_enthalpy_d_A_out, d_enthalpy_d_B_out, d_enthalpy_d_B1_out, d_enthalpy_d_C_out, d_entropy_d_A_out, &
      d_entropy_d_B_out, d_entropy_d_B1_out, d_entropy_d_C_out, d_heat_capacity_d_A_out, &
      d_heat_capacity_d_B_out, d_heat_capacity_d_B1_out, d_heat_capacity_d_C_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [K]: a coefficient
    real(dp), intent(in) :: A
    ! B [K L/mol]: a coefficient
    real(dp), intent(in) :: B
    ! B1 [K L2/mol2]: a coefficient
    real(dp), intent(in) :: B1
    ! C [L/mol]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: d_ln_k_d_A_out  ! ln(Pa) per K
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per K L/mol
    real(dp), intent(out), optional :: d_ln_k_d_B1_out  ! ln(Pa) per K L2/mol2
    real(dp), intent(out), optional :: d_ln_k_d_C_out  ! ln(Pa) per L/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_out  ! 1/K per K
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per K L/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_B1_out  ! 1/K per K L2/mol2
    real(dp), intent(out), optional :: d_dlnk_dT_d_C_out  ! 1/K per L/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_out  ! 1/K2 per K
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per K L/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B1_out  ! 1/K2 per K L2/mol2
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_C_out  ! 1/K2 per L/mol
    real(dp), intent(out), optional :: d_gibbs_d_A_out  ! J/mol per K
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per K L/mol
    real(dp), intent(out), optional :: d_gibbs_d_B1_out  ! J/mol per K L2/mol2
    real(dp), intent(out), optional :: d_gibbs_d_C_out  ! J/mol per L/mol
    real(dp), intent(out), optional :: d_enthalpy_d_A_out  ! J/mol per K
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per K L/mol
    real(dp), intent(out), optional :: d_enthalpy_d_B1_out  ! J/mol per K L2/mol2
    real(dp), intent(out), optional :: d_enthalpy_d_C_out  ! J/mol per L/mol
    real(dp), intent(out), optional :: d_entropy_d_A_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per K L/mol
    real(dp), intent(out), optional :: d_entropy_d_B1_out  ! J/(mol K) per K L2/mol2
    real(dp), intent(out), optional :: d_entropy_d_C_out  ! J/(mol K) per L/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_A_out  ! J/(mol K) per K
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per K L/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_B1_out  ! J/(mol K) per K L2/mol2
    real(dp), intent(out), optional :: d_heat_capacity_d_C_out  ! J/(mol K) per L/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: d_ln_k_d_A, rho_c_per_litre, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_per_litre, &
        rho_excess, d_ln_k_d_B, rho_excess_pow2, d_ln_k_d_B1, T_ice, cold_exponent, exp_cold_exponent, &
        d_ln_k_d_C, T_powm2, d_dlnk_dT_d_A, drho_per_litre_dT, d_dlnk_dT_d_B, d2density_quadratic_dT_dB1, &
        d_dlnk_dT_d_B1, d_dlnk_dT_d_C, T_powm3, d_d2lnk_dT2_d_A, d2rho_per_litre_dT2, d_d2lnk_dT2_d_B, &
        d_d2lnk_dT2_d_B1, d_d2lnk_dT2_d_C, R, d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_B1, d_gibbs_d_C, T_pow2, &
        d_enthalpy_d_A, d_enthalpy_d_B, d_enthalpy_d_B1, d_enthalpy_d_C, d_entropy_d_A, d_entropy_d_B, &
        d_entropy_d_B1, d_entropy_d_C, d_heat_capacity_d_A, d_heat_capacity_d_B, d_heat_capacity_d_B1, &
        d_heat_capacity_d_C, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 98304_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(B1) .or. &
        infinite(C)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = nan
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = nan
      if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = nan
      if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = nan
      if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = nan
      if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = nan
      if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = nan
      if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = nan
      if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = nan
      if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = nan
      if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = nan
      if (present(d_entropy_d_A_out)) d_entropy_d_A_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = nan
      if (present(d_entropy_d_C_out)) d_entropy_d_C_out = nan
      if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = nan
      if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = nan
      return
    end if
    d_ln_k_d_A = 1.0_dp/T
    rho_c_per_litre = RHO_C_PER_LITRE_OF(solvent)
    call saturated_liquid_dT2(solvent, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    rho_per_litre = 0.001_dp*rho_liquid
    rho_excess = rho_per_litre - rho_c_per_litre
    d_ln_k_d_B = d_ln_k_d_A*rho_excess
    rho_excess_pow2 = rho_excess*rho_excess
    d_ln_k_d_B1 = d_ln_k_d_A*rho_excess_pow2
    T_ice = 273.15_dp
    cold_exponent = 0.02_dp*T_ice - 0.02_dp*T
    exp_cold_exponent = exp(cold_exponent)
    d_ln_k_d_C = exp_cold_exponent*rho_per_litre
    T_powm2 = d_ln_k_d_A*d_ln_k_d_A
    d_dlnk_dT_d_A = -T_powm2
    drho_per_litre_dT = 0.001_dp*drho_liquid_dT
    d_dlnk_dT_d_B = d_ln_k_d_A*drho_per_litre_dT - T_powm2*rho_excess
    d2density_quadratic_dT_dB1 = 2.0_dp*drho_per_litre_dT*rho_excess
    d_dlnk_dT_d_B1 = d2density_quadratic_dT_dB1*d_ln_k_d_A - T_powm2*rho_excess_pow2
    d_dlnk_dT_d_C = drho_per_litre_dT*exp_cold_exponent - 0.02_dp*exp_cold_exponent*rho_per_litre
    T_powm3 = T_powm2*d_ln_k_d_A
    d_d2lnk_dT2_d_A = 2.0_dp*T_powm3
    d2rho_per_litre_dT2 = 0.001_dp*d2rho_liquid_dT2
    d_d2lnk_dT2_d_B = d2rho_per_litre_dT2*d_ln_k_d_A - 2.0_dp*T_powm2*drho_per_litre_dT + &
        2.0_dp*T_powm3*rho_excess
    d_d2lnk_dT2_d_B1 = (2.0_dp*drho_per_litre_dT*drho_per_litre_dT + &
        2.0_dp*d2rho_per_litre_dT2*rho_excess)*d_ln_k_d_A - 2.0_dp*T_powm2*d2density_quadratic_dT_dB1 + &
        2.0_dp*T_powm3*rho_excess_pow2
    d_d2lnk_dT2_d_C = d2rho_per_litre_dT2*exp_cold_exponent - 0.04_dp*drho_per_litre_dT*exp_cold_exponent + &
        0.0004_dp*exp_cold_exponent*rho_per_litre
    R = 8.31446261815324_dp
    d_gibbs_d_A = R*d_ln_k_d_A*T
    d_gibbs_d_B = R*d_ln_k_d_B*T
    d_gibbs_d_B1 = R*d_ln_k_d_B1*T
    d_gibbs_d_C = R*d_ln_k_d_C*T
    T_pow2 = T*T
    d_enthalpy_d_A = -R*T_pow2*d_dlnk_dT_d_A
    d_enthalpy_d_B = -R*T_pow2*d_dlnk_dT_d_B
    d_enthalpy_d_B1 = -R*T_pow2*d_dlnk_dT_d_B1
    d_enthalpy_d_C = -R*T_pow2*d_dlnk_dT_d_C
    d_entropy_d_A = -R*d_ln_k_d_A - R*d_dlnk_dT_d_A*T
    d_entropy_d_B = -R*d_ln_k_d_B - R*d_dlnk_dT_d_B*T
    d_entropy_d_B1 = -R*d_ln_k_d_B1 - R*d_dlnk_dT_d_B1*T
    d_entropy_d_C = -R*d_ln_k_d_C - R*d_dlnk_dT_d_C*T
    d_heat_capacity_d_A = -R*T_pow2*d_d2lnk_dT2_d_A - 2.0_dp*R*d_dlnk_dT_d_A*T
    d_heat_capacity_d_B = -R*T_pow2*d_d2lnk_dT2_d_B - 2.0_dp*R*d_dlnk_dT_d_B*T
    d_heat_capacity_d_B1 = -R*T_pow2*d_d2lnk_dT2_d_B1 - 2.0_dp*R*d_dlnk_dT_d_B1*T
    d_heat_capacity_d_C = -R*T_pow2*d_d2lnk_dT2_d_C - 2.0_dp*R*d_dlnk_dT_d_C*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(B1) .or. missing(C) &
        .or. infinite(d_ln_k_d_A)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = kept*d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = kept*d_ln_k_d_B
    if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = kept*d_ln_k_d_B1
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = kept*d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = kept*d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = kept*d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = kept*d_dlnk_dT_d_B1
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = kept*d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = kept*d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = kept*d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = kept*d_d2lnk_dT2_d_B1
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = kept*d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = kept*d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = kept*d_gibbs_d_B
    if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = kept*d_gibbs_d_B1
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = kept*d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = kept*d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = kept*d_enthalpy_d_B
    if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = kept*d_enthalpy_d_B1
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = kept*d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = kept*d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = kept*d_entropy_d_B
    if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = kept*d_entropy_d_B1
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = kept*d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = kept*d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = kept*d_heat_capacity_d_B
    if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = kept*d_heat_capacity_d_B1
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = kept*d_heat_capacity_d_C
  end subroutine henry_forms_den2_jacobian

  ! ln(k/P_sat) in Harvey's three terms.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
  elemental subroutine henry_forms_harvey(solvent, gas, T, A, B, C, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, t_pow0p355, &
        near_critical_sum, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, near_critical, ln_k, dt_dT, Tr_powm2, &
        Tr_powm1p41, inverse_t, t_powm0p645, dnear_critical_dT, dlnk_dT, dt_dT_pow2, Tr_powm3, dTr_dT_pow2, &
        d2near_critical_dT2, d2lnk_dT2, R, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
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
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    Tr_pow0p59 = exp(0.59_dp*log(Tr))
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    near_critical_sum = t_pow0p355*B + A
    call saturation_pressure_dT2_for_harvey(solvent, T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = Tr_powm0p41*exp_t*C + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = Tr_powm0p41*dt_dT*exp_t*C - 0.41_dp*Tr_powm1p41*dTr_dT*exp_t*C + dnear_critical_dT
    dt_dT_pow2 = dt_dT*dt_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*inverse_t*inverse_t* &
        t_pow0p355*dt_dT_pow2*inverse_Tr*B - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2
    d2lnk_dT2 = Tr_powm0p41*dt_dT_pow2*exp_t*C + 0.5781_dp*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t*C - &
        0.82_dp*Tr_powm1p41*dTr_dT*dt_dT*exp_t*C + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. infinite(ln_k)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_harvey

  ! The derivative of each result of harvey by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 12
  elemental subroutine henry_forms_harvey_jacobian(solvent, gas, T, A, B, C, d_ln_k_d_A_out, d_ln_k_d_B_out, &
      d_ln_k_d_C_out, d_dlnk_dT_d_A_out, d_dlnk_dT_d_B_out, d_dlnk_dT_d_C_out, d_d2lnk_dT2_d_A_out, &
      d_d2lnk_dT2_d_B_out, d_d2lnk_dT2_d_C_out, d_gibbs_d_A_out, d_gibbs_d_B_out, d_gibbs_d_C_out, &
      d_enthalpy_d_A_out, d_enthalpy_d_B_out, d_enthalpy_d_C_out, d_entropy_d_A_out, d_entropy_d_B_out, &
      d_entropy_d_C_out, d_heat_capacity_d_A_out, d_heat_capacity_d_B_out, d_heat_capacity_d_C_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: d_ln_k_d_A_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_C_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_C_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_C_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_C_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_C_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, d_ln_k_d_A, t_2, t_pow0p355, d_ln_k_d_B, Tr_pow0p59, Tr_powm0p41, exp_t, &
        d_ln_k_d_C, Tr_powm2, d_dlnk_dT_d_A, dt_dT, inverse_t, t_powm0p645, d_dlnk_dT_d_B, Tr_powm1p41, &
        d_dlnk_dT_d_C, Tr_powm3, dTr_dT_pow2, d_d2lnk_dT2_d_A, dt_dT_pow2, d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, &
        R, d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_C, T_pow2, d_enthalpy_d_A, d_enthalpy_d_B, d_enthalpy_d_C, &
        d_entropy_d_A, d_entropy_d_B, d_entropy_d_C, d_heat_capacity_d_A, d_heat_capacity_d_B, &
        d_heat_capacity_d_C, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = nan
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = nan
      if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = nan
      if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = nan
      if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = nan
      if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = nan
      if (present(d_entropy_d_A_out)) d_entropy_d_A_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_entropy_d_C_out)) d_entropy_d_C_out = nan
      if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = nan
      return
    end if
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    d_ln_k_d_A = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow0p355 = exp(0.355_dp*log(t_2))
    d_ln_k_d_B = d_ln_k_d_A*t_pow0p355
    Tr_pow0p59 = exp(0.59_dp*log(Tr))
    Tr_powm0p41 = Tr_pow0p59*d_ln_k_d_A
    exp_t = exp(t_2)
    d_ln_k_d_C = Tr_powm0p41*exp_t
    Tr_powm2 = d_ln_k_d_A*d_ln_k_d_A
    d_dlnk_dT_d_A = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    d_dlnk_dT_d_B = 0.355_dp*d_ln_k_d_A*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    d_dlnk_dT_d_C = Tr_powm0p41*dt_dT*exp_t - 0.41_dp*Tr_powm1p41*dTr_dT*exp_t
    Tr_powm3 = Tr_powm2*d_ln_k_d_A
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d_d2lnk_dT2_d_A = 2.0_dp*Tr_powm3*dTr_dT_pow2
    dt_dT_pow2 = dt_dT*dt_dT
    d_d2lnk_dT2_d_B = 2.0_dp*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975_dp*inverse_t*inverse_t*t_pow0p355* &
        d_ln_k_d_A*dt_dT_pow2 - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645
    d_d2lnk_dT2_d_C = Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781_dp*Tr_pow0p59*Tr_powm3*dTr_dT_pow2*exp_t - &
        0.82_dp*Tr_powm1p41*dTr_dT*dt_dT*exp_t
    R = 8.31446261815324_dp
    d_gibbs_d_A = R*d_ln_k_d_A*T
    d_gibbs_d_B = R*d_ln_k_d_B*T
    d_gibbs_d_C = R*d_ln_k_d_C*T
    T_pow2 = T*T
    d_enthalpy_d_A = -R*T_pow2*d_dlnk_dT_d_A
    d_enthalpy_d_B = -R*T_pow2*d_dlnk_dT_d_B
    d_enthalpy_d_C = -R*T_pow2*d_dlnk_dT_d_C
    d_entropy_d_A = -R*d_ln_k_d_A - R*d_dlnk_dT_d_A*T
    d_entropy_d_B = -R*d_ln_k_d_B - R*d_dlnk_dT_d_B*T
    d_entropy_d_C = -R*d_ln_k_d_C - R*d_dlnk_dT_d_C*T
    d_heat_capacity_d_A = -R*T_pow2*d_d2lnk_dT2_d_A - 2.0_dp*R*d_dlnk_dT_d_A*T
    d_heat_capacity_d_B = -R*T_pow2*d_d2lnk_dT2_d_B - 2.0_dp*R*d_dlnk_dT_d_B*T
    d_heat_capacity_d_C = -R*T_pow2*d_d2lnk_dT2_d_C - 2.0_dp*R*d_dlnk_dT_d_C*T
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. &
        infinite(d_ln_k_d_A)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = kept*d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = kept*d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = kept*d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = kept*d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = kept*d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = kept*d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = kept*d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = kept*d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = kept*d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = kept*d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = kept*d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = kept*d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = kept*d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = kept*d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = kept*d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = kept*d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = kept*d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = kept*d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = kept*d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = kept*d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = kept*d_heat_capacity_d_C
  end subroutine henry_forms_harvey_jacobian

  ! Harvey's form with a last term that vanishes at Tc.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
  elemental subroutine henry_forms_trinh(solvent, gas, T, A, B, C, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, t_over_Tr, sqrt_t_over_Tr, t_pow0p355, near_critical_sum, &
        ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, near_critical, ln_k, dt_dT, Tr_powm2, ln_k_sum, inverse_t, &
        t_powm0p645, dnear_critical_dT, dlnk_dT, Tr_powm3, dTr_dT_pow2, d2near_critical_dT2, d2lnk_dT2, R, &
        P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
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
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_over_Tr = inverse_Tr*t_2
    sqrt_t_over_Tr = sqrt(t_over_Tr)
    t_pow0p355 = exp(0.355_dp*log(t_2))
    near_critical_sum = t_pow0p355*B + A
    call saturation_pressure_dT2_for_harvey(solvent, T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    near_critical = inverse_Tr*near_critical_sum + ln_P_sat
    ln_k = sqrt_t_over_Tr*t_over_Tr*C + near_critical
    dt_dT = -dTr_dT
    Tr_powm2 = inverse_Tr*inverse_Tr
    ln_k_sum = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t_2
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    dnear_critical_dT = 0.355_dp*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*near_critical_sum + &
        dln_Pr_sat_dT
    dlnk_dT = 1.5_dp*ln_k_sum*sqrt_t_over_Tr*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*near_critical_sum - 0.228975_dp*dt_dT*dt_dT*inverse_t* &
        inverse_t*t_pow0p355*inverse_Tr*B - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2
    d2lnk_dT2 = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - 2.0_dp*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr*C + &
        0.75_dp*ln_k_sum*ln_k_sum*sqrt_t_over_Tr*C/t_over_Tr + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. infinite(ln_k)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_trinh

  ! The derivative of each result of trinh by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 13
  elemental subroutine henry_forms_trinh_jacobian(solvent, gas, T, A, B, C, d_ln_k_d_A_out, d_ln_k_d_B_out, &
      d_ln_k_d_C_out, d_dlnk_dT_d_A_out, d_dlnk_dT_d_B_out, d_dlnk_dT_d_C_out, d_d2lnk_dT2_d_A_out, &
      d_d2lnk_dT2_d_B_out, d_d2lnk_dT2_d_C_out, d_gibbs_d_A_out, d_gibbs_d_B_out, d_gibbs_d_C_out, &
      d_enthalpy_d_A_out, d_enthalpy_d_B_out, d_enthalpy_d_C_out, d_entropy_d_A_out, d_entropy_d_B_out, &
      d_entropy_d_C_out, d_heat_capacity_d_A_out, d_heat_capacity_d_B_out, d_heat_capacity_d_C_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: d_ln_k_d_A_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_C_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_C_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_C_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_C_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_C_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, d_ln_k_d_A, t_2, t_pow0p355, d_ln_k_d_B, t_over_Tr, sqrt_t_over_Tr, &
        d_ln_k_d_C, Tr_powm2, d_dlnk_dT_d_A, dt_dT, inverse_t, t_powm0p645, d_dlnk_dT_d_B, ln_k_sum, &
        d_dlnk_dT_d_C, Tr_powm3, dTr_dT_pow2, d_d2lnk_dT2_d_A, d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, R, &
        d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_C, T_pow2, d_enthalpy_d_A, d_enthalpy_d_B, d_enthalpy_d_C, &
        d_entropy_d_A, d_entropy_d_B, d_entropy_d_C, d_heat_capacity_d_A, d_heat_capacity_d_B, &
        d_heat_capacity_d_C, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = nan
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = nan
      if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = nan
      if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = nan
      if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = nan
      if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = nan
      if (present(d_entropy_d_A_out)) d_entropy_d_A_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_entropy_d_C_out)) d_entropy_d_C_out = nan
      if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = nan
      return
    end if
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    d_ln_k_d_A = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow0p355 = exp(0.355_dp*log(t_2))
    d_ln_k_d_B = d_ln_k_d_A*t_pow0p355
    t_over_Tr = d_ln_k_d_A*t_2
    sqrt_t_over_Tr = sqrt(t_over_Tr)
    d_ln_k_d_C = sqrt_t_over_Tr*t_over_Tr
    Tr_powm2 = d_ln_k_d_A*d_ln_k_d_A
    d_dlnk_dT_d_A = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    d_dlnk_dT_d_B = 0.355_dp*d_ln_k_d_A*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    ln_k_sum = d_ln_k_d_A*dt_dT - Tr_powm2*dTr_dT*t_2
    d_dlnk_dT_d_C = 1.5_dp*ln_k_sum*sqrt_t_over_Tr
    Tr_powm3 = Tr_powm2*d_ln_k_d_A
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d_d2lnk_dT2_d_A = 2.0_dp*Tr_powm3*dTr_dT_pow2
    d_d2lnk_dT2_d_B = 2.0_dp*Tr_powm3*dTr_dT_pow2*t_pow0p355 - 0.228975_dp*dt_dT*dt_dT*inverse_t*inverse_t* &
        t_pow0p355*d_ln_k_d_A - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645
    d_d2lnk_dT2_d_C = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - 2.0_dp*Tr_powm2*dTr_dT*dt_dT)*sqrt_t_over_Tr &
        + 0.75_dp*ln_k_sum*ln_k_sum*sqrt_t_over_Tr/t_over_Tr
    R = 8.31446261815324_dp
    d_gibbs_d_A = R*d_ln_k_d_A*T
    d_gibbs_d_B = R*d_ln_k_d_B*T
    d_gibbs_d_C = R*d_ln_k_d_C*T
    T_pow2 = T*T
    d_enthalpy_d_A = -R*T_pow2*d_dlnk_dT_d_A
    d_enthalpy_d_B = -R*T_pow2*d_dlnk_dT_d_B
    d_enthalpy_d_C = -R*T_pow2*d_dlnk_dT_d_C
    d_entropy_d_A = -R*d_ln_k_d_A - R*d_dlnk_dT_d_A*T
    d_entropy_d_B = -R*d_ln_k_d_B - R*d_dlnk_dT_d_B*T
    d_entropy_d_C = -R*d_ln_k_d_C - R*d_dlnk_dT_d_C*T
    d_heat_capacity_d_A = -R*T_pow2*d_d2lnk_dT2_d_A - 2.0_dp*R*d_dlnk_dT_d_A*T
    d_heat_capacity_d_B = -R*T_pow2*d_d2lnk_dT2_d_B - 2.0_dp*R*d_dlnk_dT_d_B*T
    d_heat_capacity_d_C = -R*T_pow2*d_d2lnk_dT2_d_C - 2.0_dp*R*d_dlnk_dT_d_C*T
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. &
        infinite(d_ln_k_d_A)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = kept*d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = kept*d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = kept*d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = kept*d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = kept*d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = kept*d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = kept*d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = kept*d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = kept*d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = kept*d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = kept*d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = kept*d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = kept*d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = kept*d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = kept*d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = kept*d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = kept*d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = kept*d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = kept*d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = kept*d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = kept*d_heat_capacity_d_C
  end subroutine henry_forms_trinh_jacobian

  ! ln(k/MPa) in thirds of a power of 1 - T/Tc.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
  elemental subroutine henry_forms_krause_benson(solvent, gas, T, A, B, C, ln_k_out, dlnk_dT_out, &
      d2lnk_dT2_out, gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, t_2, t_pow0p3333, t_pow0p6667, ln_k_sum, ln_k, &
        inverse_t, dt_dT, ln_k_sum_2, Tr_powm3, dlnk_dT, t_powm2, dt_dT_pow2, d2lnk_dT2, R, P_standard, &
        gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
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
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    ln_k_sum = t_pow0p3333*B + t_pow0p6667*C
    ln_k = 13.815510557964274_dp + Tr_powm2*ln_k_sum + A
    inverse_t = 1.0_dp/t_2
    dt_dT = -dTr_dT
    ln_k_sum_2 = 0.3333333333333333_dp*inverse_t*t_pow0p3333*dt_dT*B + &
        0.6666666666666666_dp*inverse_t*t_pow0p6667*dt_dT*C
    Tr_powm3 = Tr_powm2*inverse_Tr
    dlnk_dT = Tr_powm2*ln_k_sum_2 - 2.0_dp*Tr_powm3*dTr_dT*ln_k_sum
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d2lnk_dT2 = (-0.2222222222222222_dp*t_pow0p3333*t_powm2*dt_dT_pow2*B - 0.2222222222222222_dp*t_pow0p6667* &
        t_powm2*dt_dT_pow2*C)*Tr_powm2 - 4.0_dp*Tr_powm3*dTr_dT*ln_k_sum_2 + &
        6.0_dp*Tr_powm2*Tr_powm2*dTr_dT*dTr_dT*ln_k_sum
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. infinite(ln_k)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_krause_benson

  ! The derivative of each result of krause_benson by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 9
  elemental subroutine henry_forms_krause_benson_jacobian(solvent, gas, T, A, B, C, d_ln_k_d_A_out, &
      d_ln_k_d_B_out, d_ln_k_d_C_out, d_dlnk_dT_d_A_out, d_dlnk_dT_d_B_out, d_dlnk_dT_d_C_out, &
      d_d2lnk_dT2_d_A_out, d_d2lnk_dT2_d_B_out, d_d2lnk_dT2_d_C_out, d_gibbs_d_A_out, d_gibbs_d_B_out, &
      d_gibbs_d_C_out, d_enthalpy_d_A_out, d_enthalpy_d_B_out, d_enthalpy_d_C_out, d_entropy_d_A_out, &
      d_entropy_d_B_out, d_entropy_d_C_out, d_heat_capacity_d_A_out, d_heat_capacity_d_B_out, &
      d_heat_capacity_d_C_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A [1]: a coefficient
    real(dp), intent(in) :: A
    ! B [1]: a coefficient
    real(dp), intent(in) :: B
    ! C [1]: a coefficient
    real(dp), intent(in) :: C
    real(dp), intent(out), optional :: d_ln_k_d_A_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_B_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_ln_k_d_C_out  ! ln(Pa) per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_B_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_dlnk_dT_d_C_out  ! 1/K per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_B_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_C_out  ! 1/K2 per 1
    real(dp), intent(out), optional :: d_gibbs_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_gibbs_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_A_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_B_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_enthalpy_d_C_out  ! J/mol per 1
    real(dp), intent(out), optional :: d_entropy_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_entropy_d_C_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_A_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_B_out  ! J/(mol K) per 1
    real(dp), intent(out), optional :: d_heat_capacity_d_C_out  ! J/(mol K) per 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, t_2, t_pow0p3333, d_ln_k_d_B, t_pow0p6667, d_ln_k_d_C, &
        Tr_powm3, dt_dT, inverse_t, t_powm0p6667, d_dlnk_dT_d_B, t_powm0p3333, d_dlnk_dT_d_C, Tr_powm4, &
        dTr_dT_pow2, t_powm2, dt_dT_pow2, d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, R, d_gibbs_d_A, d_gibbs_d_B, &
        d_gibbs_d_C, T_pow2, d_enthalpy_d_B, d_enthalpy_d_C, d_entropy_d_A, d_entropy_d_B, d_entropy_d_C, &
        d_heat_capacity_d_B, d_heat_capacity_d_C, d_ln_k_d_A, d_dlnk_dT_d_A, d_d2lnk_dT2_d_A, d_enthalpy_d_A, &
        d_heat_capacity_d_A, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A) .or. infinite(B) .or. infinite(C)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = nan
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = nan
      if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = nan
      if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = nan
      if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = nan
      if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = nan
      if (present(d_entropy_d_A_out)) d_entropy_d_A_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_entropy_d_C_out)) d_entropy_d_C_out = nan
      if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = nan
      return
    end if
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    d_ln_k_d_B = Tr_powm2*t_pow0p3333
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    d_ln_k_d_C = Tr_powm2*t_pow0p6667
    Tr_powm3 = Tr_powm2*inverse_Tr
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    d_dlnk_dT_d_B = 0.3333333333333333_dp*Tr_powm2*dt_dT*t_powm0p6667 - 2.0_dp*Tr_powm3*dTr_dT*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    d_dlnk_dT_d_C = 0.6666666666666666_dp*Tr_powm2*dt_dT*t_powm0p3333 - 2.0_dp*Tr_powm3*dTr_dT*t_pow0p6667
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    t_powm2 = inverse_t*inverse_t
    dt_dT_pow2 = dt_dT*dt_dT
    d_d2lnk_dT2_d_B = 6.0_dp*Tr_powm4*dTr_dT_pow2*t_pow0p3333 - 0.2222222222222222_dp*t_pow0p3333*t_powm2* &
        Tr_powm2*dt_dT_pow2 - 1.3333333333333333_dp*Tr_powm3*dTr_dT*dt_dT*t_powm0p6667
    d_d2lnk_dT2_d_C = 6.0_dp*Tr_powm4*dTr_dT_pow2*t_pow0p6667 - 0.2222222222222222_dp*t_pow0p6667*t_powm2* &
        Tr_powm2*dt_dT_pow2 - 2.6666666666666665_dp*Tr_powm3*dTr_dT*dt_dT*t_powm0p3333
    R = 8.31446261815324_dp
    d_gibbs_d_A = R*T
    d_gibbs_d_B = R*d_ln_k_d_B*T
    d_gibbs_d_C = R*d_ln_k_d_C*T
    T_pow2 = T*T
    d_enthalpy_d_B = -R*T_pow2*d_dlnk_dT_d_B
    d_enthalpy_d_C = -R*T_pow2*d_dlnk_dT_d_C
    d_entropy_d_A = -R
    d_entropy_d_B = -R*d_ln_k_d_B - R*d_dlnk_dT_d_B*T
    d_entropy_d_C = -R*d_ln_k_d_C - R*d_dlnk_dT_d_C*T
    d_heat_capacity_d_B = -R*T_pow2*d_d2lnk_dT2_d_B - 2.0_dp*R*d_dlnk_dT_d_B*T
    d_heat_capacity_d_C = -R*T_pow2*d_d2lnk_dT2_d_C - 2.0_dp*R*d_dlnk_dT_d_C*T
    d_ln_k_d_A = 1.0_dp
    d_dlnk_dT_d_A = 0.0_dp
    d_d2lnk_dT2_d_A = 0.0_dp
    d_enthalpy_d_A = 0.0_dp
    d_heat_capacity_d_A = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A) .or. missing(B) .or. missing(C) .or. &
        infinite(d_ln_k_d_A)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = kept*d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = kept*d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = kept*d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = kept*d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = kept*d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = kept*d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = kept*d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = kept*d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = kept*d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = kept*d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = kept*d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = kept*d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = kept*d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = kept*d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = kept*d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = kept*d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = kept*d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = kept*d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = kept*d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = kept*d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = kept*d_heat_capacity_d_C
  end subroutine henry_forms_krause_benson_jacobian

  ! T ln KD linear in the solvent's density, with the Krichevskii parameter as its slope.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine henry_forms_krichevskii(solvent, gas, T, A_Kr, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A_Kr [MPa]: a coefficient
    real(dp), intent(in) :: A_Kr
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: density_excess, ddensity_excess_dT, d2density_excess_dT2, R, inverse_R, inverse_T, rho_c, &
        inverse_rho_c, ln_K_D, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2, &
        ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2, ln_phi_P_sat, ln_k, T_powm2, dln_K_D_dT, &
        dlnk_dT, d2ln_K_D_dT2, d2lnk_dT2, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, &
        heat_capacity, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 1024_int64) .and. known(gas, 5028_int64) .or. known(solvent, 32768_int64) .and. &
        known(gas, 13759_int64) .or. known(solvent, 65536_int64) .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A_Kr)) then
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
    call saturated_liquid_dT2_for_krichevskii(solvent, T, density_excess, ddensity_excess_dT, &
        d2density_excess_dT2)
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    rho_c = RHO_C_OF(solvent)
    inverse_rho_c = 1.0_dp/rho_c
    ln_K_D = 2000000.0_dp*density_excess*inverse_R*inverse_T*inverse_rho_c*A_Kr
    call saturation_pressure_dT2(solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
        d2ln_Pr_sat_dT2)
    if (solvent == GASSOL_CO2) then
      call ln_phi_infinite_in_co2(gas, T, ln_phi_infinite, dln_phi_infinite_dT, d2ln_phi_infinite_dT2)
    else
      call ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi_infinite, &
          dln_phi_infinite_dT, d2ln_phi_infinite_dT2)
    end if
    ln_phi_P_sat = ln_P_sat + ln_phi_infinite
    ln_k = ln_K_D + ln_phi_P_sat
    T_powm2 = inverse_T*inverse_T
    dln_K_D_dT = 2000000.0_dp*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c*A_Kr - 2000000.0_dp* &
        T_powm2*density_excess*inverse_R*inverse_rho_c*A_Kr
    dlnk_dT = (dln_Pr_sat_dT + dln_phi_infinite_dT) + dln_K_D_dT
    d2ln_K_D_dT2 = 2000000.0_dp*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c*A_Kr - 4000000.0_dp* &
        T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c*A_Kr + 4000000.0_dp*T_powm2*inverse_T* &
        density_excess*inverse_R*inverse_rho_c*A_Kr
    d2lnk_dT2 = (d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2) + d2ln_K_D_dT2
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A_Kr) .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_krichevskii

  ! The derivative of each result of krichevskii by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 8
  elemental subroutine henry_forms_krichevskii_jacobian(solvent, gas, T, A_Kr, d_ln_k_d_A_Kr_out, &
      d_dlnk_dT_d_A_Kr_out, d_d2lnk_dT2_d_A_Kr_out, d_gibbs_d_A_Kr_out, d_enthalpy_d_A_Kr_out, &
      d_entropy_d_A_Kr_out, d_heat_capacity_d_A_Kr_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! A_Kr [MPa]: a coefficient
    real(dp), intent(in) :: A_Kr
    real(dp), intent(out), optional :: d_ln_k_d_A_Kr_out  ! ln(Pa) per MPa
    real(dp), intent(out), optional :: d_dlnk_dT_d_A_Kr_out  ! 1/K per MPa
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_A_Kr_out  ! 1/K2 per MPa
    real(dp), intent(out), optional :: d_gibbs_d_A_Kr_out  ! J/mol per MPa
    real(dp), intent(out), optional :: d_enthalpy_d_A_Kr_out  ! J/mol per MPa
    real(dp), intent(out), optional :: d_entropy_d_A_Kr_out  ! J/(mol K) per MPa
    real(dp), intent(out), optional :: d_heat_capacity_d_A_Kr_out  ! J/(mol K) per MPa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: density_excess, ddensity_excess_dT, d2density_excess_dT2, R, inverse_R, inverse_T, rho_c, &
        inverse_rho_c, d_ln_k_d_A_Kr, T_powm2, d_dlnk_dT_d_A_Kr, d_d2lnk_dT2_d_A_Kr, d_gibbs_d_A_Kr, T_pow2, &
        d_enthalpy_d_A_Kr, d_entropy_d_A_Kr, d_heat_capacity_d_A_Kr, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 1024_int64) .and. known(gas, 5028_int64) .or. known(solvent, 32768_int64) .and. &
        known(gas, 13759_int64) .or. known(solvent, 65536_int64) .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(A_Kr)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_A_Kr_out)) d_ln_k_d_A_Kr_out = nan
      if (present(d_dlnk_dT_d_A_Kr_out)) d_dlnk_dT_d_A_Kr_out = nan
      if (present(d_d2lnk_dT2_d_A_Kr_out)) d_d2lnk_dT2_d_A_Kr_out = nan
      if (present(d_gibbs_d_A_Kr_out)) d_gibbs_d_A_Kr_out = nan
      if (present(d_enthalpy_d_A_Kr_out)) d_enthalpy_d_A_Kr_out = nan
      if (present(d_entropy_d_A_Kr_out)) d_entropy_d_A_Kr_out = nan
      if (present(d_heat_capacity_d_A_Kr_out)) d_heat_capacity_d_A_Kr_out = nan
      return
    end if
    call saturated_liquid_dT2_for_krichevskii(solvent, T, density_excess, ddensity_excess_dT, &
        d2density_excess_dT2)
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    rho_c = RHO_C_OF(solvent)
    inverse_rho_c = 1.0_dp/rho_c
    d_ln_k_d_A_Kr = 2000000.0_dp*density_excess*inverse_R*inverse_T*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    d_dlnk_dT_d_A_Kr = 2000000.0_dp*ddensity_excess_dT*inverse_R*inverse_T*inverse_rho_c - &
        2000000.0_dp*T_powm2*density_excess*inverse_R*inverse_rho_c
    d_d2lnk_dT2_d_A_Kr = 2000000.0_dp*d2density_excess_dT2*inverse_R*inverse_T*inverse_rho_c - 4000000.0_dp* &
        T_powm2*ddensity_excess_dT*inverse_R*inverse_rho_c + 4000000.0_dp*T_powm2*inverse_T*density_excess* &
        inverse_R*inverse_rho_c
    d_gibbs_d_A_Kr = R*d_ln_k_d_A_Kr*T
    T_pow2 = T*T
    d_enthalpy_d_A_Kr = -R*T_pow2*d_dlnk_dT_d_A_Kr
    d_entropy_d_A_Kr = -R*d_ln_k_d_A_Kr - R*d_dlnk_dT_d_A_Kr*T
    d_heat_capacity_d_A_Kr = -R*T_pow2*d_d2lnk_dT2_d_A_Kr - 2.0_dp*R*d_dlnk_dT_d_A_Kr*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_A_Kr)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(A_Kr) .or. infinite(d_ln_k_d_A_Kr)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_A_Kr_out)) d_ln_k_d_A_Kr_out = kept*d_ln_k_d_A_Kr
    if (present(d_dlnk_dT_d_A_Kr_out)) d_dlnk_dT_d_A_Kr_out = kept*d_dlnk_dT_d_A_Kr
    if (present(d_d2lnk_dT2_d_A_Kr_out)) d_d2lnk_dT2_d_A_Kr_out = kept*d_d2lnk_dT2_d_A_Kr
    if (present(d_gibbs_d_A_Kr_out)) d_gibbs_d_A_Kr_out = kept*d_gibbs_d_A_Kr
    if (present(d_enthalpy_d_A_Kr_out)) d_enthalpy_d_A_Kr_out = kept*d_enthalpy_d_A_Kr
    if (present(d_entropy_d_A_Kr_out)) d_entropy_d_A_Kr_out = kept*d_entropy_d_A_Kr
    if (present(d_heat_capacity_d_A_Kr_out)) d_heat_capacity_d_A_Kr_out = kept*d_heat_capacity_d_A_Kr
  end subroutine henry_forms_krichevskii_jacobian

  ! The Gibbs energy, enthalpy and heat capacity of dissolution at 298.15 K.
  ! Range: that of the data it is fitted to
  ! Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)
  elemental subroutine henry_forms_clarke_glew(solvent, gas, T, G, H, Cp, dCp_dT, ln_k_out, dlnk_dT_out, &
      d2lnk_dT2_out, gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! G [J/mol]: a coefficient
    real(dp), intent(in) :: G
    ! H [J/mol]: a coefficient
    real(dp), intent(in) :: H
    ! Cp [J/(mol K)]: a coefficient
    real(dp), intent(in) :: Cp
    ! dCp_dT [J/(mol K2)]: a coefficient
    real(dp), intent(in) :: dCp_dT
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, inverse_R, inverse_T, T_room, inverse_T_room, ln_k_ln, T_room_pow2, ln_k, T_powm2, &
        dlnk_dT, T_powm3, d2lnk_dT2, P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, &
        Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(G) .or. infinite(H) .or. infinite(Cp) .or. &
        infinite(dCp_dT)) then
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
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    T_room = 298.15_dp
    inverse_T_room = 1.0_dp/T_room
    ln_k_ln = log(inverse_T_room*T)
    T_room_pow2 = T_room*T_room
    ln_k = 11.512925464970229_dp + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H + (inverse_R - &
        inverse_R*ln_k_ln - T_room*inverse_R*inverse_T)*Cp + (T_room*inverse_R*ln_k_ln - 0.5_dp*inverse_R*T + &
        0.5_dp*T_room_pow2*inverse_R*inverse_T)*dCp_dT + inverse_R*inverse_T_room*G
    T_powm2 = inverse_T*inverse_T
    dlnk_dT = (T_powm2*T_room*inverse_R - inverse_R*inverse_T)*Cp + (T_room*inverse_R*inverse_T - &
        0.5_dp*inverse_R - 0.5_dp*T_powm2*T_room_pow2*inverse_R)*dCp_dT - T_powm2*inverse_R*H
    T_powm3 = T_powm2*inverse_T
    d2lnk_dT2 = (T_powm2*inverse_R - 2.0_dp*T_powm3*T_room*inverse_R)*Cp + (T_powm3*T_room_pow2*inverse_R - &
        T_powm2*T_room*inverse_R)*dCp_dT + 2.0_dp*T_powm3*inverse_R*H
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(G) .or. missing(H) .or. missing(Cp) .or. &
        missing(dCp_dT) .or. infinite(ln_k)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_clarke_glew

  ! The derivative of each result of clarke_glew by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Clarke and Glew, Trans. Faraday Soc. 62, 539 (1966)
  elemental subroutine henry_forms_clarke_glew_jacobian(solvent, gas, T, G, H, Cp, dCp_dT, d_ln_k_d_G_out, &
      d_ln_k_d_H_out, d_ln_k_d_Cp_out, d_ln_k_d_dCp_dT_out, d_dlnk_dT_d_G_out, d_dlnk_dT_d_H_out, &
      d_dlnk_dT_d_Cp_out, d_dlnk_dT_d_dCp_dT_out, d_d2lnk_dT2_d_G_out, d_d2lnk_dT2_d_H_out, &
      d_d2lnk_dT2_d_Cp_out, d_d2lnk_dT2_d_dCp_dT_out, d_gibbs_d_G_out, d_gibbs_d_H_out, d_gibbs_d_Cp_out, &
      d_gibbs_d_dCp_dT_out, d_enthalpy_d_G_out, d_enthalpy_d_H_out, d_enthalpy_d_Cp_out, &
      d_enthalpy_d_dCp_dT_out, d_entropy_d_G_out, d_entropy_d_H_out, d_entropy_d_Cp_out, &
      d_entropy_d_dCp_dT_out, d_heat_capacity_d_G_out, d_heat_capacity_d_H_out, d_heat_capacity_d_Cp_out, &
      d_heat_capacity_d_dCp_dT_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! G [J/mol]: a coefficient
    real(dp), intent(in) :: G
    ! H [J/mol]: a coefficient
    real(dp), intent(in) :: H
    ! Cp [J/(mol K)]: a coefficient
    real(dp), intent(in) :: Cp
    ! dCp_dT [J/(mol K2)]: a coefficient
    real(dp), intent(in) :: dCp_dT
    real(dp), intent(out), optional :: d_ln_k_d_G_out  ! ln(Pa) per J/mol
    real(dp), intent(out), optional :: d_ln_k_d_H_out  ! ln(Pa) per J/mol
    real(dp), intent(out), optional :: d_ln_k_d_Cp_out  ! ln(Pa) per J/(mol K)
    real(dp), intent(out), optional :: d_ln_k_d_dCp_dT_out  ! ln(Pa) per J/(mol K2)
    real(dp), intent(out), optional :: d_dlnk_dT_d_G_out  ! 1/K per J/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_H_out  ! 1/K per J/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_Cp_out  ! 1/K per J/(mol K)
    real(dp), intent(out), optional :: d_dlnk_dT_d_dCp_dT_out  ! 1/K per J/(mol K2)
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_G_out  ! 1/K2 per J/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_H_out  ! 1/K2 per J/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_Cp_out  ! 1/K2 per J/(mol K)
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_dCp_dT_out  ! 1/K2 per J/(mol K2)
    real(dp), intent(out), optional :: d_gibbs_d_G_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_gibbs_d_H_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_gibbs_d_Cp_out  ! J/mol per J/(mol K)
    real(dp), intent(out), optional :: d_gibbs_d_dCp_dT_out  ! J/mol per J/(mol K2)
    real(dp), intent(out), optional :: d_enthalpy_d_G_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_enthalpy_d_H_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_enthalpy_d_Cp_out  ! J/mol per J/(mol K)
    real(dp), intent(out), optional :: d_enthalpy_d_dCp_dT_out  ! J/mol per J/(mol K2)
    real(dp), intent(out), optional :: d_entropy_d_G_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_entropy_d_H_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_entropy_d_Cp_out  ! J/(mol K) per J/(mol K)
    real(dp), intent(out), optional :: d_entropy_d_dCp_dT_out  ! J/(mol K) per J/(mol K2)
    real(dp), intent(out), optional :: d_heat_capacity_d_G_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_H_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_Cp_out  ! J/(mol K) per J/(mol K)
    real(dp), intent(out), optional :: d_heat_capacity_d_dCp_dT_out  ! J/(mol K) per J/(mol K2)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, inverse_R, T_room, inverse_T_room, d_ln_k_d_G, inverse_T, d_ln_k_d_H, ln_k_ln, &
        d_ln_k_d_Cp, T_room_pow2, d_ln_k_d_dCp_dT, T_powm2, d_dlnk_dT_d_H, d_dlnk_dT_d_Cp, &
        d_dlnk_dT_d_dCp_dT, T_powm3, d_d2lnk_dT2_d_H, d_d2lnk_dT2_d_Cp, d_d2lnk_dT2_d_dCp_dT, d_gibbs_d_G, &
        d_gibbs_d_H, d_gibbs_d_Cp, d_gibbs_d_dCp_dT, T_pow2, d_enthalpy_d_H, d_enthalpy_d_Cp, &
        d_enthalpy_d_dCp_dT, d_entropy_d_G, d_entropy_d_H, d_entropy_d_Cp, d_entropy_d_dCp_dT, &
        d_heat_capacity_d_H, d_heat_capacity_d_Cp, d_heat_capacity_d_dCp_dT, Tc, d_dlnk_dT_d_G, &
        d_d2lnk_dT2_d_G, d_enthalpy_d_G, d_heat_capacity_d_G, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(G) .or. infinite(H) .or. infinite(Cp) .or. &
        infinite(dCp_dT)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = nan
      if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = nan
      if (present(d_ln_k_d_Cp_out)) d_ln_k_d_Cp_out = nan
      if (present(d_ln_k_d_dCp_dT_out)) d_ln_k_d_dCp_dT_out = nan
      if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = nan
      if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = nan
      if (present(d_dlnk_dT_d_Cp_out)) d_dlnk_dT_d_Cp_out = nan
      if (present(d_dlnk_dT_d_dCp_dT_out)) d_dlnk_dT_d_dCp_dT_out = nan
      if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = nan
      if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = nan
      if (present(d_d2lnk_dT2_d_Cp_out)) d_d2lnk_dT2_d_Cp_out = nan
      if (present(d_d2lnk_dT2_d_dCp_dT_out)) d_d2lnk_dT2_d_dCp_dT_out = nan
      if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = nan
      if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = nan
      if (present(d_gibbs_d_Cp_out)) d_gibbs_d_Cp_out = nan
      if (present(d_gibbs_d_dCp_dT_out)) d_gibbs_d_dCp_dT_out = nan
      if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = nan
      if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = nan
      if (present(d_enthalpy_d_Cp_out)) d_enthalpy_d_Cp_out = nan
      if (present(d_enthalpy_d_dCp_dT_out)) d_enthalpy_d_dCp_dT_out = nan
      if (present(d_entropy_d_G_out)) d_entropy_d_G_out = nan
      if (present(d_entropy_d_H_out)) d_entropy_d_H_out = nan
      if (present(d_entropy_d_Cp_out)) d_entropy_d_Cp_out = nan
      if (present(d_entropy_d_dCp_dT_out)) d_entropy_d_dCp_dT_out = nan
      if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = nan
      if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = nan
      if (present(d_heat_capacity_d_Cp_out)) d_heat_capacity_d_Cp_out = nan
      if (present(d_heat_capacity_d_dCp_dT_out)) d_heat_capacity_d_dCp_dT_out = nan
      return
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    T_room = 298.15_dp
    inverse_T_room = 1.0_dp/T_room
    d_ln_k_d_G = inverse_R*inverse_T_room
    inverse_T = 1.0_dp/T
    d_ln_k_d_H = inverse_R*inverse_T - inverse_R*inverse_T_room
    ln_k_ln = log(inverse_T_room*T)
    d_ln_k_d_Cp = inverse_R - inverse_R*ln_k_ln - T_room*inverse_R*inverse_T
    T_room_pow2 = T_room*T_room
    d_ln_k_d_dCp_dT = T_room*inverse_R*ln_k_ln - 0.5_dp*inverse_R*T + 0.5_dp*T_room_pow2*inverse_R*inverse_T
    T_powm2 = inverse_T*inverse_T
    d_dlnk_dT_d_H = -T_powm2*inverse_R
    d_dlnk_dT_d_Cp = T_powm2*T_room*inverse_R - inverse_R*inverse_T
    d_dlnk_dT_d_dCp_dT = T_room*inverse_R*inverse_T - 0.5_dp*inverse_R - 0.5_dp*T_powm2*T_room_pow2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d_d2lnk_dT2_d_H = 2.0_dp*T_powm3*inverse_R
    d_d2lnk_dT2_d_Cp = T_powm2*inverse_R - 2.0_dp*T_powm3*T_room*inverse_R
    d_d2lnk_dT2_d_dCp_dT = T_powm3*T_room_pow2*inverse_R - T_powm2*T_room*inverse_R
    d_gibbs_d_G = R*d_ln_k_d_G*T
    d_gibbs_d_H = R*d_ln_k_d_H*T
    d_gibbs_d_Cp = R*d_ln_k_d_Cp*T
    d_gibbs_d_dCp_dT = R*d_ln_k_d_dCp_dT*T
    T_pow2 = T*T
    d_enthalpy_d_H = -R*T_pow2*d_dlnk_dT_d_H
    d_enthalpy_d_Cp = -R*T_pow2*d_dlnk_dT_d_Cp
    d_enthalpy_d_dCp_dT = -R*T_pow2*d_dlnk_dT_d_dCp_dT
    d_entropy_d_G = -R*d_ln_k_d_G
    d_entropy_d_H = -R*d_ln_k_d_H - R*d_dlnk_dT_d_H*T
    d_entropy_d_Cp = -R*d_ln_k_d_Cp - R*d_dlnk_dT_d_Cp*T
    d_entropy_d_dCp_dT = -R*d_ln_k_d_dCp_dT - R*d_dlnk_dT_d_dCp_dT*T
    d_heat_capacity_d_H = -R*T_pow2*d_d2lnk_dT2_d_H - 2.0_dp*R*d_dlnk_dT_d_H*T
    d_heat_capacity_d_Cp = -R*T_pow2*d_d2lnk_dT2_d_Cp - 2.0_dp*R*d_dlnk_dT_d_Cp*T
    d_heat_capacity_d_dCp_dT = -R*T_pow2*d_d2lnk_dT2_d_dCp_dT - 2.0_dp*R*d_dlnk_dT_d_dCp_dT*T
    Tc = TC_OF(solvent)
    d_dlnk_dT_d_G = 0.0_dp
    d_d2lnk_dT2_d_G = 0.0_dp
    d_enthalpy_d_G = 0.0_dp
    d_heat_capacity_d_G = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_G)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(G) .or. missing(H) .or. missing(Cp) .or. &
        missing(dCp_dT) .or. infinite(d_ln_k_d_G)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = kept*d_ln_k_d_G
    if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = kept*d_ln_k_d_H
    if (present(d_ln_k_d_Cp_out)) d_ln_k_d_Cp_out = kept*d_ln_k_d_Cp
    if (present(d_ln_k_d_dCp_dT_out)) d_ln_k_d_dCp_dT_out = kept*d_ln_k_d_dCp_dT
    if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = kept*d_dlnk_dT_d_G
    if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = kept*d_dlnk_dT_d_H
    if (present(d_dlnk_dT_d_Cp_out)) d_dlnk_dT_d_Cp_out = kept*d_dlnk_dT_d_Cp
    if (present(d_dlnk_dT_d_dCp_dT_out)) d_dlnk_dT_d_dCp_dT_out = kept*d_dlnk_dT_d_dCp_dT
    if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = kept*d_d2lnk_dT2_d_G
    if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = kept*d_d2lnk_dT2_d_H
    if (present(d_d2lnk_dT2_d_Cp_out)) d_d2lnk_dT2_d_Cp_out = kept*d_d2lnk_dT2_d_Cp
    if (present(d_d2lnk_dT2_d_dCp_dT_out)) d_d2lnk_dT2_d_dCp_dT_out = kept*d_d2lnk_dT2_d_dCp_dT
    if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = kept*d_gibbs_d_G
    if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = kept*d_gibbs_d_H
    if (present(d_gibbs_d_Cp_out)) d_gibbs_d_Cp_out = kept*d_gibbs_d_Cp
    if (present(d_gibbs_d_dCp_dT_out)) d_gibbs_d_dCp_dT_out = kept*d_gibbs_d_dCp_dT
    if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = kept*d_enthalpy_d_G
    if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = kept*d_enthalpy_d_H
    if (present(d_enthalpy_d_Cp_out)) d_enthalpy_d_Cp_out = kept*d_enthalpy_d_Cp
    if (present(d_enthalpy_d_dCp_dT_out)) d_enthalpy_d_dCp_dT_out = kept*d_enthalpy_d_dCp_dT
    if (present(d_entropy_d_G_out)) d_entropy_d_G_out = kept*d_entropy_d_G
    if (present(d_entropy_d_H_out)) d_entropy_d_H_out = kept*d_entropy_d_H
    if (present(d_entropy_d_Cp_out)) d_entropy_d_Cp_out = kept*d_entropy_d_Cp
    if (present(d_entropy_d_dCp_dT_out)) d_entropy_d_dCp_dT_out = kept*d_entropy_d_dCp_dT
    if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = kept*d_heat_capacity_d_G
    if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = kept*d_heat_capacity_d_H
    if (present(d_heat_capacity_d_Cp_out)) d_heat_capacity_d_Cp_out = kept*d_heat_capacity_d_Cp
    if (present(d_heat_capacity_d_dCp_dT_out)) d_heat_capacity_d_dCp_dT_out = kept*d_heat_capacity_d_dCp_dT
  end subroutine henry_forms_clarke_glew_jacobian

  ! A constant enthalpy of dissolution; G and H at 298.15 K.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2
  elemental subroutine henry_forms_vant_hoff(solvent, gas, T, G, H, ln_k_out, dlnk_dT_out, d2lnk_dT2_out, &
      gibbs_out, enthalpy_out, entropy_out, heat_capacity_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! G [J/mol]: a coefficient
    real(dp), intent(in) :: G
    ! H [J/mol]: a coefficient
    real(dp), intent(in) :: H
    real(dp), intent(out), optional :: ln_k_out  ! ln(Pa)
    real(dp), intent(out), optional :: dlnk_dT_out  ! 1/K
    real(dp), intent(out), optional :: d2lnk_dT2_out  ! 1/K2
    real(dp), intent(out), optional :: gibbs_out  ! J/mol
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: heat_capacity_out  ! J/(mol K)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, inverse_R, inverse_T, T_room, inverse_T_room, ln_k, T_powm2, dlnk_dT, d2lnk_dT2, &
        P_standard, gibbs_sum, gibbs, T_pow2, enthalpy, entropy, heat_capacity, Tc, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(G) .or. infinite(H)) then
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
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    T_room = 298.15_dp
    inverse_T_room = 1.0_dp/T_room
    ln_k = 11.512925464970229_dp + (inverse_R*inverse_T - inverse_R*inverse_T_room)*H + &
        inverse_R*inverse_T_room*G
    T_powm2 = inverse_T*inverse_T
    dlnk_dT = -T_powm2*inverse_R*H
    d2lnk_dT2 = 2.0_dp*T_powm2*inverse_T*inverse_R*H
    P_standard = 100000.0_dp
    gibbs_sum = ln_k - log(P_standard)
    gibbs = R*gibbs_sum*T
    T_pow2 = T*T
    enthalpy = -R*T_pow2*dlnk_dT
    entropy = -R*gibbs_sum - R*dlnk_dT*T
    heat_capacity = -R*T_pow2*d2lnk_dT2 - 2.0_dp*R*dlnk_dT*T
    Tc = TC_OF(solvent)
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(ln_k)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(G) .or. missing(H) .or. infinite(ln_k)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ln_k_out)) ln_k_out = kept*ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = kept*dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = kept*d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = kept*gibbs
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(heat_capacity_out)) heat_capacity_out = kept*heat_capacity
  end subroutine henry_forms_vant_hoff

  ! The derivative of each result of vant_hoff by each parameter.
  ! Range: that of the data it is fitted to
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), section 2.2
  elemental subroutine henry_forms_vant_hoff_jacobian(solvent, gas, T, G, H, d_ln_k_d_G_out, d_ln_k_d_H_out, &
      d_dlnk_dT_d_G_out, d_dlnk_dT_d_H_out, d_d2lnk_dT2_d_G_out, d_d2lnk_dT2_d_H_out, d_gibbs_d_G_out, &
      d_gibbs_d_H_out, d_enthalpy_d_G_out, d_enthalpy_d_H_out, d_entropy_d_G_out, d_entropy_d_H_out, &
      d_heat_capacity_d_G_out, d_heat_capacity_d_H_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! G [J/mol]: a coefficient
    real(dp), intent(in) :: G
    ! H [J/mol]: a coefficient
    real(dp), intent(in) :: H
    real(dp), intent(out), optional :: d_ln_k_d_G_out  ! ln(Pa) per J/mol
    real(dp), intent(out), optional :: d_ln_k_d_H_out  ! ln(Pa) per J/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_G_out  ! 1/K per J/mol
    real(dp), intent(out), optional :: d_dlnk_dT_d_H_out  ! 1/K per J/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_G_out  ! 1/K2 per J/mol
    real(dp), intent(out), optional :: d_d2lnk_dT2_d_H_out  ! 1/K2 per J/mol
    real(dp), intent(out), optional :: d_gibbs_d_G_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_gibbs_d_H_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_enthalpy_d_G_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_enthalpy_d_H_out  ! J/mol per J/mol
    real(dp), intent(out), optional :: d_entropy_d_G_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_entropy_d_H_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_G_out  ! J/(mol K) per J/mol
    real(dp), intent(out), optional :: d_heat_capacity_d_H_out  ! J/(mol K) per J/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, inverse_R, T_room, inverse_T_room, d_ln_k_d_G, inverse_T, d_ln_k_d_H, T_powm2, &
        d_dlnk_dT_d_H, d_d2lnk_dT2_d_H, d_gibbs_d_G, d_gibbs_d_H, T_pow2, d_enthalpy_d_H, d_entropy_d_G, &
        d_entropy_d_H, d_heat_capacity_d_H, Tc, d_dlnk_dT_d_G, d_d2lnk_dT2_d_G, d_enthalpy_d_G, &
        d_heat_capacity_d_G, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64) .and. known(gas, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(G) .or. infinite(H)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = nan
      if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = nan
      if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = nan
      if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = nan
      if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = nan
      if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = nan
      if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = nan
      if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = nan
      if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = nan
      if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = nan
      if (present(d_entropy_d_G_out)) d_entropy_d_G_out = nan
      if (present(d_entropy_d_H_out)) d_entropy_d_H_out = nan
      if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = nan
      if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = nan
      return
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    T_room = 298.15_dp
    inverse_T_room = 1.0_dp/T_room
    d_ln_k_d_G = inverse_R*inverse_T_room
    inverse_T = 1.0_dp/T
    d_ln_k_d_H = inverse_R*inverse_T - inverse_R*inverse_T_room
    T_powm2 = inverse_T*inverse_T
    d_dlnk_dT_d_H = -T_powm2*inverse_R
    d_d2lnk_dT2_d_H = 2.0_dp*T_powm2*inverse_T*inverse_R
    d_gibbs_d_G = R*d_ln_k_d_G*T
    d_gibbs_d_H = R*d_ln_k_d_H*T
    T_pow2 = T*T
    d_enthalpy_d_H = -R*T_pow2*d_dlnk_dT_d_H
    d_entropy_d_G = -R*d_ln_k_d_G
    d_entropy_d_H = -R*d_ln_k_d_H - R*d_dlnk_dT_d_H*T
    d_heat_capacity_d_H = -R*T_pow2*d_d2lnk_dT2_d_H - 2.0_dp*R*d_dlnk_dT_d_H*T
    Tc = TC_OF(solvent)
    d_dlnk_dT_d_G = 0.0_dp
    d_d2lnk_dT2_d_G = 0.0_dp
    d_enthalpy_d_G = 0.0_dp
    d_heat_capacity_d_G = 0.0_dp
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(d_ln_k_d_G)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(G) .or. missing(H) .or. infinite(d_ln_k_d_G)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = kept*d_ln_k_d_G
    if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = kept*d_ln_k_d_H
    if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = kept*d_dlnk_dT_d_G
    if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = kept*d_dlnk_dT_d_H
    if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = kept*d_d2lnk_dT2_d_G
    if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = kept*d_d2lnk_dT2_d_H
    if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = kept*d_gibbs_d_G
    if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = kept*d_gibbs_d_H
    if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = kept*d_enthalpy_d_G
    if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = kept*d_enthalpy_d_H
    if (present(d_entropy_d_G_out)) d_entropy_d_G_out = kept*d_entropy_d_G
    if (present(d_entropy_d_H_out)) d_entropy_d_H_out = kept*d_entropy_d_H
    if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = kept*d_heat_capacity_d_G
    if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = kept*d_heat_capacity_d_H
  end subroutine henry_forms_vant_hoff_jacobian

  ! ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T.
  pure subroutine ln_phi_infinite_in_co2(gas, T, ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T
    real(dp), intent(out) :: ln_phi_in_co2, dln_phi_in_co2_dT, d2ln_phi_in_co2_dT2
    real(dp) :: P_sat, dP_sat_dT, d2P_sat_dT2, R, inverse_R, inverse_T, rho_vapor, drho_vapor_dT, &
        d2rho_vapor_dT2, inverse_rho_vapor, Z_vapor, tau, delta, tau_offset_1p16, tau_offset_1p16_pow2, &
        bell1_exp, dbell1_dtau, d2bell1_dtau2, tau_offset_1p25, tau_offset_1p25_pow2, bell4_exp, dbell4_dtau, &
        d2bell4_dtau2, delta_pow2, exponent_l2, exp_exponent_l2, dexponent_l2_ddelta, d2decay_l2_ddelta2, &
        dexponent_l3_ddelta, delta_pow3, exponent_l3, exp_exponent_l3, ddecay_l3_ddelta, d2decay_l3_ddelta2, &
        dexponent_l4_ddelta, exponent_l4, exp_exponent_l4, ddecay_l4_ddelta, d2decay_l4_ddelta2, &
        dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2, beta_v, v_cross, &
        dv_reducing_dn2, ddelta_dn2, beta_T, T_cross, dT_reducing_dn2, dtau_dn2, T_powm2, ddelta_dT, dtau_dT, &
        T_powm3, d2delta_dT2, d2tau_dT2, alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, &
        d2alpha_r_dtau2_n2, d2alpha_r_dtau_ddelta_n2, departure, ddeparture_ddelta, ddeparture_dtau, &
        d2departure_ddelta2, d2departure_dtau2, d2departure_dtau_ddelta, dalpha_r_dT, ddeparture_dT, &
        d2alpha_r_dT2, d2departure_dT2, solute_part, dsolute_part_dT, d2solute_part_dT2, dalpha_r_ddelta_o2, &
        dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, d2alpha_r_dtau2_o2, d2alpha_r_dtau_ddelta_o2, &
        dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, d2alpha_r_dtau2_ar, &
        d2alpha_r_dtau_ddelta_ar, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, &
        d2alpha_r_dtau2_co, d2alpha_r_dtau_ddelta_co, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, &
        d2alpha_r_ddelta2_ch4, d2alpha_r_dtau2_ch4, d2alpha_r_dtau_ddelta_ch4, dalpha_r_ddelta_h2, &
        dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, d2alpha_r_dtau2_h2, d2alpha_r_dtau_ddelta_h2, &
        rho_vapor_powm2, dZ_vapor_dT, inverse_Z_vapor, d2alpha_r_ddelta_dT, d2alpha_r_dtau_dT, &
        d2delta_dn2_dT, d2tau_dn2_dT, d2alpha_r_dn2_dT, d2Z_vapor_dT2, d3alpha_r_dtau_ddelta_dT, &
        d3alpha_r_ddelta_dT2, d3alpha_r_dtau_dT2, d3alpha_r_dn2_dT2

    call saturation_pressure_co2(T, P_sat, dP_sat_dT, d2P_sat_dT2)
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    call saturated_co2_vapor(T, rho_vapor, drho_vapor_dT, d2rho_vapor_dT2)
    inverse_rho_vapor = 1.0_dp/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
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
    call co2_residual(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, d2decay_l2_ddelta2, &
        ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2, dalpha_r_ddelta, &
        dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, d3alpha_r_ddelta3, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2)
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
      call n2_residual(tau, delta, alpha_r, dalpha_r_ddelta_n2, dalpha_r_dtau_n2, d2alpha_r_ddelta2_n2, &
          d2alpha_r_dtau2_n2, d2alpha_r_dtau_ddelta_n2)
      call co2_n2_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
          d2departure_dtau2, d2departure_dtau_ddelta)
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
      call o2_residual(tau, delta, solute_part, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, d2alpha_r_ddelta2_o2, &
          d2alpha_r_dtau2_o2, d2alpha_r_dtau_ddelta_o2)
      dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
      d2solute_part_dT2 = (d2alpha_r_ddelta2_o2*ddelta_dT + d2alpha_r_dtau_ddelta_o2*dtau_dT)*ddelta_dT + &
          (d2alpha_r_dtau2_o2*dtau_dT + d2alpha_r_dtau_ddelta_o2*ddelta_dT)*dtau_dT + &
          d2delta_dT2*dalpha_r_ddelta_o2 + d2tau_dT2*dalpha_r_dtau_o2
    else if (gas == GASSOL_AR) then
      call ar_residual(tau, delta, alpha_r, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, d2alpha_r_ddelta2_ar, &
          d2alpha_r_dtau2_ar, d2alpha_r_dtau_ddelta_ar)
      call co2_ar_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
          d2departure_dtau2, d2departure_dtau_ddelta)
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
      call co_residual(tau, delta, alpha_r, dalpha_r_ddelta_co, dalpha_r_dtau_co, d2alpha_r_ddelta2_co, &
          d2alpha_r_dtau2_co, d2alpha_r_dtau_ddelta_co)
      call co2_co_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
          d2departure_dtau2, d2departure_dtau_ddelta)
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
      call ch4_residual(tau, delta, alpha_r, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, d2alpha_r_ddelta2_ch4, &
          d2alpha_r_dtau2_ch4, d2alpha_r_dtau_ddelta_ch4)
      call co2_ch4_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, d2departure_ddelta2, &
          d2departure_dtau2, d2departure_dtau_ddelta)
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
      call h2_residual(tau, delta, solute_part, dalpha_r_ddelta_h2, dalpha_r_dtau_h2, d2alpha_r_ddelta2_h2, &
          d2alpha_r_dtau2_h2, d2alpha_r_dtau_ddelta_h2)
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
    dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor - P_sat*T_powm2*inverse_R*inverse_rho_vapor &
        - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2
    inverse_Z_vapor = 1.0_dp/Z_vapor
    d2alpha_r_ddelta_dT = d2alpha_r_ddelta2*ddelta_dT + d2alpha_r_dtau_ddelta*dtau_dT
    d2alpha_r_dtau_dT = d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT
    d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
    d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
    d2alpha_r_dn2_dT = d2alpha_r_ddelta_dT*ddelta_dn2 + d2alpha_r_dtau_dT*dtau_dn2 + &
        d2delta_dn2_dT*dalpha_r_ddelta + d2tau_dn2_dT*dalpha_r_dtau
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
    d2Z_vapor_dT2 = d2P_sat_dT2*inverse_R*inverse_T*inverse_rho_vapor - &
        2.0_dp*T_powm2*dP_sat_dT*inverse_R*inverse_rho_vapor + &
        2.0_dp*P_sat*T_powm3*inverse_R*inverse_rho_vapor - &
        P_sat*d2rho_vapor_dT2*inverse_R*inverse_T*rho_vapor_powm2 - 2.0_dp*dP_sat_dT*drho_vapor_dT*inverse_R* &
        inverse_T*rho_vapor_powm2 + 2.0_dp*drho_vapor_dT*drho_vapor_dT*inverse_rho_vapor*rho_vapor_powm2* &
        P_sat*inverse_R*inverse_T + 2.0_dp*P_sat*T_powm2*drho_vapor_dT*inverse_R*rho_vapor_powm2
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
  end subroutine ln_phi_infinite_in_co2

  ! The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau.
  pure subroutine h2_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
    call h2_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine h2_residual

  ! The bell-shaped terms of H2. With derivatives by delta and tau.
  pure subroutine h2_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine h2_gaussian_terms

  ! The departure function of CO2 with CH4. With derivatives by delta and tau.
  pure subroutine co2_ch4_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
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
  end subroutine co2_ch4_departure

  ! The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau.
  pure subroutine ch4_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
    call ch4_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine ch4_residual

  ! The bell-shaped terms of CH4. With derivatives by delta and tau.
  pure subroutine ch4_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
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
  end subroutine ch4_gaussian_terms

  ! The departure function of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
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
    call co2_co_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine co2_co_departure

  ! The bell-shaped terms of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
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
  end subroutine co2_co_gaussian_terms

  ! The residual Helmholtz energy of CO over RT. With derivatives by delta and tau.
  pure subroutine co_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
  end subroutine co_residual

  ! The departure function of CO2 with Ar. With derivatives by delta and tau.
  pure subroutine co2_ar_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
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
  end subroutine co2_ar_departure

  ! The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau.
  pure subroutine ar_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
    call ar_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine ar_residual

  ! The bell-shaped terms of Ar. With derivatives by delta and tau.
  pure subroutine ar_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine ar_gaussian_terms

  ! The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau.
  pure subroutine o2_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
  end subroutine o2_residual

  ! The departure function of CO2 with N2. With derivatives by delta and tau.
  pure subroutine co2_n2_departure(tau, delta, departure, ddeparture_ddelta, ddeparture_dtau, &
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
  end subroutine co2_n2_departure

  ! The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau.
  pure subroutine n2_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
    call n2_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine n2_residual

  ! The bell-shaped terms of N2. With derivatives by delta and tau.
  pure subroutine n2_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine n2_gaussian_terms

  ! The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau.
  pure subroutine co2_residual(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
      d2decay_l2_ddelta2, ddecay_l3_ddelta, d2decay_l3_ddelta2, ddecay_l4_ddelta, d2decay_l4_ddelta2, &
      dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_ddelta3, d3alpha_r_dtau2_ddelta, d3alpha_r_dtau3, d3alpha_r_dtau_ddelta2)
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
    call co2_critical_terms(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau, &
        d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_ddelta3, d3critical_terms_dtau2_ddelta, d3critical_terms_dtau3, &
        d3critical_terms_dtau_ddelta2)
    call co2_gaussian_terms(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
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
  end subroutine co2_residual

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms(tau, delta, dbell1_dtau, d2bell1_dtau2, dbell4_dtau, d2bell4_dtau2, &
      dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, &
      d2gaussian_terms_dtau_ddelta, d3gaussian_terms_ddelta3, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau3, d3gaussian_terms_dtau_ddelta2)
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
  end subroutine co2_gaussian_terms

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau, &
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
  end subroutine co2_critical_terms

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_co2(T, P_sat, dP_sat_dT, d2P_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, sqrt_t, wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, &
        dt_dT, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dt_dT_pow2, d2wagner_sum_dT2, d2ln_Pr_sat_dT2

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
  end subroutine saturation_pressure_co2

  ! The molar density of saturated CO2 vapour. With derivatives by T.
  pure subroutine saturated_co2_vapor(T, rho_vapor, drho_vapor_dT, d2rho_vapor_dT2)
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
  end subroutine saturated_co2_vapor

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_dT2_for_krichevskii(solvent, T, density_excess, ddensity_excess_dT, &
      d2density_excess_dT2)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: density_excess, ddensity_excess_dT, d2density_excess_dT2
    real(dp) :: Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36p67, dt_dT, t_pow12, &
        t_pow13p33, t_pow4p333, t_pow17, t_pow34, t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, &
        dt_dT_pow2, t_pow3p333, t_pow34p67, t_pow12p33, t_powm2, t_powm1p333, t_powm1p667, t_pow0p3, &
        t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, t_pow10, t_pow11p3, t_pow1p6, &
        t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, sqrt_t, t_pow0p34, t_pow0p8333, density_excess_exp, &
        density_excess_sum, t_powm1p66, t_powm1p5, t_powm0p1667, density_excess_sum_pow2

    if (solvent == GASSOL_H2O) then
      Tc = TC_OF(solvent)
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
      t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
      t_pow8 = t_pow4*t_pow4
      t_pow9 = t_2*t_pow8
      t_pow18 = t_pow9*t_pow9
      t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
      dt_dT = -inverse_Tc
      t_pow12 = t_pow6*t_pow6
      t_pow13p33 = t_2*t_pow12*t_pow0p3333
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow17 = t_pow8*t_pow8*t_2
      t_pow34 = t_pow17*t_pow17
      t_pow35p67 = t_2*t_pow34*t_pow0p6667
      inverse_t = 1.0_dp/t_2
      t_powm0p6667 = inverse_t*t_pow0p3333
      t_powm0p3333 = inverse_t*t_pow0p6667
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333*t_pow3
      t_pow34p67 = t_pow0p6667*t_pow34
      t_pow12p33 = t_pow0p3333*t_pow12
      t_powm2 = inverse_t*inverse_t
      t_powm1p333 = t_pow0p6667*t_powm2
      t_powm1p667 = t_pow0p3333*t_powm2
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
          882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
          0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
          0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
    else if (solvent == GASSOL_D2O) then
      Tc = TC_OF(solvent)
      inverse_Tc = 1.0_dp/Tc
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow0p3 = exp(0.3_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow12 = t_pow6*t_pow6
      t_pow12p3 = t_pow0p3*t_pow12
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2p6 = t_pow0p6*t_pow2
      t_pow0p374 = exp(0.374_dp*ln_t)
      t_pow0p45 = exp(0.45_dp*ln_t)
      t_pow1p45 = t_2*t_pow0p45
      dt_dT = -inverse_Tc
      t_pow4 = t_pow2*t_pow2
      t_pow5 = t_2*t_pow4
      t_pow10 = t_pow5*t_pow5
      t_pow11p3 = t_2*t_pow10*t_pow0p3
      t_pow1p6 = t_2*t_pow0p6
      inverse_t = 1.0_dp/t_2
      t_powm0p626 = inverse_t*t_pow0p374
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow10p3 = t_pow0p3*t_pow10
      t_powm2 = inverse_t*inverse_t
      t_powm1p626 = t_pow0p374*t_powm2
      t_powm0p55 = inverse_t*t_pow0p45
      density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + 0.58662_dp*t_pow1p45
      ddensity_excess_dT = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
          3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
      d2density_excess_dT2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
          0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
    else if (solvent == GASSOL_CO2) then
      Tc = TC_OF(solvent)
      inverse_Tc = 1.0_dp/Tc
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      sqrt_t = sqrt(t_2)
      t_pow0p34 = exp(0.34_dp*ln_t)
      t_pow0p8333 = sqrt(t_pow0p3333)*t_pow0p6667
      density_excess_exp = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
          0.39245142_dp*t_2*t_pow0p8333)
      dt_dT = -inverse_Tc
      inverse_t = 1.0_dp/t_2
      density_excess_sum = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
          0.311927775_dp*inverse_t*sqrt_t*dt_dT + 0.654333672_dp*inverse_t*t_pow0p34*dt_dT
      dt_dT_pow2 = dt_dT*dt_dT
      t_powm2 = inverse_t*inverse_t
      t_powm1p66 = t_pow0p34*t_powm2
      t_powm0p3333 = inverse_t*t_pow0p6667
      t_powm1p5 = sqrt_t*t_powm2
      t_powm0p1667 = inverse_t*t_pow0p8333
      density_excess_sum_pow2 = density_excess_sum*density_excess_sum
      density_excess = density_excess_exp - 1.0_dp
      ddensity_excess_dT = density_excess_exp*density_excess_sum
      d2density_excess_dT2 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - 0.43186022352_dp*dt_dT_pow2*t_powm1p66 - &
          0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)* &
          density_excess_exp + density_excess_exp*density_excess_sum_pow2
    else
      density_excess = nan
      ddensity_excess_dT = 0.0_dp
      d2density_excess_dT2 = 0.0_dp
    end if
  end subroutine saturated_liquid_dT2_for_krichevskii

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_dT2_for_harvey(solvent, T, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow7p5, t_pow1p5, &
        t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, dt_dT_pow2, inverse_t, t_powm0p5, t_pow5p5, wagner_sum, &
        dwagner_sum_dT, d2wagner_sum_dT2, ln_t, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow2p6, t_pow1p6, &
        t_powm0p11, ln_Pr_sat, Pc, Tr_powm2

    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      sqrt_t = sqrt(t_2)
      t_pow7p5 = t_2*t_pow6*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dt_dT = -dTr_dT
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      inverse_t = 1.0_dp/t_2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5p5 = t_2*t_pow4*sqrt_t
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else if (solvent == GASSOL_D2O) then
      t_2 = (Tc - T)*dTr_dT
      ln_t = log(t_2)
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow3p6 = t_pow0p6*t_pow3
      t_pow0p89 = exp(0.89_dp*ln_t)
      t_pow1p89 = t_2*t_pow0p89
      dt_dT = -dTr_dT
      t_pow2p6 = t_pow0p6*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow1p6 = t_2*t_pow0p6
      inverse_t = 1.0_dp/t_2
      t_powm0p11 = inverse_t*t_pow0p89
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
      dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
          55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
      d2wagner_sum_dT2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
          86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      dt_dT = -dTr_dT
      t_pow3 = t_2*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      inverse_t = 1.0_dp/t_2
      t_powm0p5 = inverse_t*sqrt_t
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
      dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
          3.2927194_dp*dt_dT*t_2
      d2wagner_sum_dT2 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
          39.5947608_dp*dt_dT_pow2*t_pow2
    else
      wagner_sum = nan
      dwagner_sum_dT = 0.0_dp
      d2wagner_sum_dT2 = 0.0_dp
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF(solvent)
    ln_P_sat = ln_Pr_sat + log(Pc)
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
  end subroutine saturation_pressure_dT2_for_harvey

  ! ln(f/Pa) of the saturated solvent, by its reference equation. With derivatives by T.
  pure subroutine solvent_ln_fugacity(solvent, T, ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: ln_f_solvent, dln_f_solvent_dT, d2ln_f_solvent_dT2
    real(dp) :: P_sat, dP_sat_dT, d2P_sat_dT2, R, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2, rho_RT, &
        inverse_rho_RT, Tc, inverse_T, tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, &
        d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta, drho_RT_dT, rho_RT_powm2, ddelta_dT, &
        T_powm2, dtau_dT, dalpha_r_dT, d2rho_RT_dT2, drho_RT_dT_pow2, rho_RT_powm3, T_powm3, d2alpha_r_dT2

    if (solvent == GASSOL_H2O) then
      call saturation_pressure_h2o(T, P_sat, dP_sat_dT, d2P_sat_dT2)
      R = 8.31446261815324_dp
      call saturated_liquid_h2o(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
      rho_RT = R*rho_liquid*T
      inverse_rho_RT = 1.0_dp/rho_RT
      Tc = 647.096_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      delta = 5.594803726708093e-05_dp*rho_liquid
      call h2o_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
          d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
      drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
      rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
      ddelta_dT = 5.594803726708093e-05_dp*drho_liquid_dT
      T_powm2 = inverse_T*inverse_T
      dtau_dT = -T_powm2*Tc
      dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT
      d2rho_RT_dT2 = 2.0_dp*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
      drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
      rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
      T_powm3 = T_powm2*inverse_T
      d2alpha_r_dT2 = 5.594803726708093e-05_dp*d2rho_liquid_dT2*dalpha_r_ddelta + &
          2.0_dp*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT + &
          d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT + &
          d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT
      ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
      dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 &
          + dalpha_r_dT
      d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
          drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
          2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2
    else if (solvent == GASSOL_D2O) then
      call saturation_pressure_d2o(T, P_sat, dP_sat_dT, d2P_sat_dT2)
      R = 8.31446261815324_dp
      call saturated_liquid_d2o(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
      rho_RT = R*rho_liquid*T
      inverse_rho_RT = 1.0_dp/rho_RT
      Tc = 643.847_dp
      inverse_T = 1.0_dp/T
      tau = Tc*inverse_T
      delta = 5.625704971154198e-05_dp*rho_liquid
      call d2o_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
          d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
      drho_RT_dT = R*rho_liquid + R*drho_liquid_dT*T
      rho_RT_powm2 = inverse_rho_RT*inverse_rho_RT
      ddelta_dT = 5.625704971154198e-05_dp*drho_liquid_dT
      T_powm2 = inverse_T*inverse_T
      dtau_dT = -T_powm2*Tc
      dalpha_r_dT = dalpha_r_ddelta*ddelta_dT + dalpha_r_dtau*dtau_dT
      d2rho_RT_dT2 = 2.0_dp*R*drho_liquid_dT + R*d2rho_liquid_dT2*T
      drho_RT_dT_pow2 = drho_RT_dT*drho_RT_dT
      rho_RT_powm3 = inverse_rho_RT*rho_RT_powm2
      T_powm3 = T_powm2*inverse_T
      d2alpha_r_dT2 = 5.625704971154198e-05_dp*d2rho_liquid_dT2*dalpha_r_ddelta + &
          2.0_dp*T_powm3*Tc*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT + &
          d2alpha_r_dtau_ddelta*dtau_dT)*ddelta_dT + (d2alpha_r_dtau2*dtau_dT + &
          d2alpha_r_dtau_ddelta*ddelta_dT)*dtau_dT
      ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
      dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 &
          + dalpha_r_dT
      d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
          drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
          2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2
    else
      ln_f_solvent = nan
      dln_f_solvent_dT = 0.0_dp
      d2ln_f_solvent_dT2 = 0.0_dp
    end if
  end subroutine solvent_ln_fugacity

  ! The residual Helmholtz energy of D2O over RT. With derivatives by delta and tau.
  pure subroutine d2o_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
    real(dp) :: exponent_l1, decay_l1, delta_pow2, ln_tau, tau_pow0p2, tau_factor_l1_d2, tau_pow0p9515, &
        tau_pow2, tau_pow3, tau_factor_l1_d1, polynomial_l1, exponent_l2, decay_l2, tau_pow0p4644, tau_pow4, &
        tau_pow5, tau_factor_l2_d2, delta_pow3, tau_pow0p159, tau_factor_l2_d3, tau_pow0p366, tau_pow0p6, &
        tau_factor_l2_d1, polynomial_l2, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, tau_pow0p7017, &
        tau_pow0p561, tau_factor_l0_d2, tau_pow0p0672, tau_factor_l0_d3, delta_pow4, tau_factor_l0_d4, &
        tau_pow0p9369, tau_pow0p6555, tau_factor_l0_d1, polynomial_l0, ddecay_l1_ddelta, dexponent_l2_ddelta, &
        ddecay_l2_ddelta, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l0_ddelta, inverse_tau, &
        dtau_factor_l1_d2_dtau, dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, dtau_factor_l2_d2_dtau, &
        dtau_factor_l2_d3_dtau, dtau_factor_l2_d1_dtau, dpolynomial_l2_dtau, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, dtau_factor_l0_d1_dtau, dpolynomial_l0_dtau, d2polynomial_l0_ddelta2, &
        tau_powm2, d2polynomial_l1_dtau2, d2polynomial_l2_dtau2, d2polynomial_l0_dtau2, &
        d2polynomial_l0_dtau_ddelta

    exponent_l1 = -delta
    decay_l1 = exp(exponent_l1)
    delta_pow2 = delta*delta
    ln_tau = log(tau)
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor_l1_d2 = -0.035947024_dp*tau_pow0p2
    tau_pow0p9515 = exp(0.9515_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = -0.12520357_dp*tau_pow0p9515*tau_pow3
    polynomial_l1 = delta_pow2*tau_factor_l1_d2 + tau_factor_l1_d1*delta
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow0p4644 = exp(0.4644_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d2 = -9.3617287_dp*tau_pow0p4644*tau_pow5
    delta_pow3 = delta_pow2*delta
    tau_pow0p159 = exp(0.159_dp*ln_tau)
    tau_factor_l2_d3 = -4.9300974_dp*tau_pow0p159*tau_pow5
    tau_pow0p366 = exp(0.366_dp*ln_tau)
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_factor_l2_d1 = -0.69183515_dp*tau_pow0p366*tau_pow2 - 5.553915_dp*tau_pow0p6*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + tau_factor_l2_d1*delta
    call d2o_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    tau_pow0p7017 = exp(0.7017_dp*ln_tau)
    tau_pow0p561 = exp(0.561_dp*ln_tau)
    tau_factor_l0_d2 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
    tau_pow0p0672 = exp(0.0672_dp*ln_tau)
    tau_factor_l0_d3 = -0.013960419_dp*tau_pow0p0672*tau
    delta_pow4 = delta_pow2*delta_pow2
    tau_factor_l0_d4 = 0.012208206_dp*tau
    tau_pow0p9369 = exp(0.9369_dp*ln_tau)
    tau_pow0p6555 = exp(0.6555_dp*ln_tau)
    tau_factor_l0_d1 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
    polynomial_l0 = delta_pow2*tau_factor_l0_d2 + delta_pow3*tau_factor_l0_d3 + delta_pow4*tau_factor_l0_d4 + &
        tau_factor_l0_d1*delta
    alpha_r = decay_l1*polynomial_l1 + decay_l2*polynomial_l2 + gaussian_terms + polynomial_l0
    ddecay_l1_ddelta = -decay_l1
    dexponent_l2_ddelta = -2.0_dp*delta
    ddecay_l2_ddelta = decay_l2*dexponent_l2_ddelta
    dpolynomial_l1_ddelta = 2.0_dp*tau_factor_l1_d2*delta + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        tau_factor_l2_d1
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = ddecay_l1_ddelta*polynomial_l1 + ddecay_l2_ddelta*polynomial_l2 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + dgaussian_terms_ddelta + &
        dpolynomial_l0_ddelta
    inverse_tau = 1.0_dp/tau
    dtau_factor_l1_d2_dtau = -0.0071894048_dp*inverse_tau*tau_pow0p2
    dtau_factor_l1_d1_dtau = -0.494741906855_dp*tau_pow0p9515*tau_pow2
    dpolynomial_l1_dtau = delta_pow2*dtau_factor_l1_d2_dtau + dtau_factor_l1_d1_dtau*delta
    dtau_factor_l2_d2_dtau = -51.15623030828_dp*tau_pow0p4644*tau_pow4
    dtau_factor_l2_d3_dtau = -25.4343724866_dp*tau_pow0p159*tau_pow4
    dtau_factor_l2_d1_dtau = -1.6368819649_dp*tau_pow0p366*tau - 25.548009_dp*tau_pow0p6*tau_pow3
    dpolynomial_l2_dtau = delta_pow2*dtau_factor_l2_d2_dtau + delta_pow3*dtau_factor_l2_d3_dtau + &
        dtau_factor_l2_d1_dtau*delta
    dtau_factor_l0_d2_dtau = 0.5279512656_dp*inverse_tau*tau_pow0p561 - &
        0.647294567625_dp*inverse_tau*tau_pow0p7017
    dtau_factor_l0_d3_dtau = -0.0148985591568_dp*tau_pow0p0672
    dtau_factor_l0_d1_dtau = 1.94655228285_dp*inverse_tau*tau_pow0p6555 - &
        3.55089353526_dp*inverse_tau*tau_pow0p9369
    dpolynomial_l0_dtau = 0.012208206_dp*delta_pow4 + delta_pow2*dtau_factor_l0_d2_dtau + &
        delta_pow3*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
    d2polynomial_l0_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta + &
        12.0_dp*delta_pow2*tau_factor_l0_d4
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l1_d2*decay_l1 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 &
        - 2.0_dp*decay_l2)*polynomial_l2 + (2.0_dp*tau_factor_l2_d2 + 6.0_dp*tau_factor_l2_d3*delta)*decay_l2 &
        + decay_l1*polynomial_l1 + 2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + &
        2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + d2gaussian_terms_ddelta2 + d2polynomial_l0_ddelta2
    tau_powm2 = inverse_tau*inverse_tau
    d2polynomial_l1_dtau2 = 0.00575152384_dp*tau_pow0p2*tau_powm2*delta_pow2 - &
        1.4602307380825326_dp*tau_pow0p9515*tau*delta
    d2polynomial_l2_dtau2 = (-2.2359807640534_dp*tau_pow0p366 - 91.9728324_dp*tau_pow0p6*tau_pow2)*delta - &
        228.38187458828523_dp*tau_pow0p4644*tau_pow3*delta_pow2 - &
        105.7815551717694_dp*tau_pow0p159*tau_pow3*delta_pow3
    d2polynomial_l0_dtau2 = (0.224061382074906_dp*tau_pow0p9369*tau_powm2 - &
        0.670587261441825_dp*tau_pow0p6555*tau_powm2)*delta - &
        0.00100118317533696_dp*inverse_tau*tau_pow0p0672*delta_pow3 + &
        (0.1930879695225375_dp*tau_pow0p7017*tau_powm2 - 0.2317706055984_dp*tau_pow0p561*tau_powm2)*delta_pow2
    d2alpha_r_dtau2 = d2polynomial_l1_dtau2*decay_l1 + d2polynomial_l2_dtau2*decay_l2 + &
        d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2
    d2polynomial_l0_dtau_ddelta = 0.048832824_dp*delta_pow3 + 2.0_dp*dtau_factor_l0_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + dtau_factor_l0_d1_dtau
    d2alpha_r_dtau_ddelta = (2.0_dp*dtau_factor_l1_d2_dtau*delta + dtau_factor_l1_d1_dtau)*decay_l1 + &
        (2.0_dp*dtau_factor_l2_d2_dtau*delta + 3.0_dp*delta_pow2*dtau_factor_l2_d3_dtau + &
        dtau_factor_l2_d1_dtau)*decay_l2 + ddecay_l1_ddelta*dpolynomial_l1_dtau + &
        ddecay_l2_ddelta*dpolynomial_l2_dtau + d2gaussian_terms_dtau_ddelta + d2polynomial_l0_dtau_ddelta
  end subroutine d2o_residual

  ! The bell-shaped terms of D2O. With derivatives by delta and tau.
  pure subroutine d2o_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset_1p8663, exponent_gauss1, decay_gauss1, tau_offset_1p5414, &
        tau_offset_1p5414_pow2, bell1, ln_tau, tau_pow0p4553, tau_pow2, tau_pow3, tau_pow3p455, &
        tau_factor_gauss1_d1, polynomial_gauss1, delta_offset_0p9683, exponent_gauss10, decay_gauss10, &
        tau_offset_2p5617, tau_offset_2p5617_pow2, bell10, tau_pow0p62, tau_pow2p62, tau_factor_gauss10_d1, &
        polynomial_gauss10, delta_offset_0p9488, exponent_gauss11, decay_gauss11, tau_offset_1p0491, &
        tau_offset_1p0491_pow2, bell11, tau_pow0p9, tau_pow1p9, tau_factor_gauss11_d1, polynomial_gauss11, &
        delta_offset_0p9487, exponent_gauss12, decay_gauss12, tau_offset_1p0486, tau_offset_1p0486_pow2, &
        bell12, tau_pow0p32, tau_pow4, tau_pow4p32, tau_factor_gauss12_d1, polynomial_gauss12, &
        delta_offset_0p2895, exponent_gauss2, decay_gauss2, delta_pow2, delta_pow3, tau_offset_1p3794, &
        tau_offset_1p3794_pow2, bell2, tau_pow0p415, tau_pow1p415, tau_factor_gauss2_d3, polynomial_gauss2, &
        delta_offset_0p5803, exponent_gauss3, decay_gauss3, tau_offset_1p7385, tau_offset_1p7385_pow2, bell3, &
        tau_pow0p5745, tau_pow1p575, tau_factor_gauss3_d1, polynomial_gauss3, delta_offset_0p2236, &
        exponent_gauss4, decay_gauss4, tau_offset_1p3045, tau_offset_1p3045_pow2, bell4, tau_pow0p454, &
        tau_pow3p454, tau_factor_gauss4_d3, polynomial_gauss4, delta_offset_0p6815, exponent_gauss5, &
        decay_gauss5, tau_offset_2p7242, tau_offset_2p7242_pow2, bell5, tau_pow0p8106, tau_pow3p811, &
        tau_factor_gauss5_d1, polynomial_gauss5, delta_offset_0p9495, exponent_gauss6, decay_gauss6, &
        tau_offset_3p5321, tau_offset_3p5321_pow2, bell6, tau_pow0p895, tau_pow4p895, tau_factor_gauss6_d1, &
        polynomial_gauss6, delta_offset_1p1158, exponent_gauss7, decay_gauss7, tau_offset_2p4552, &
        tau_offset_2p4552_pow2, bell7, tau_pow0p43, tau_pow1p43, tau_factor_gauss7_d2, polynomial_gauss7, &
        delta_offset_0p1607, exponent_gauss8, decay_gauss8, tau_offset_0p8319, tau_offset_0p8319_pow2, bell8, &
        tau_pow0p587, tau_pow1p587, tau_factor_gauss8_d2, polynomial_gauss8, delta_offset_0p4144, &
        exponent_gauss9, decay_gauss9, tau_offset_1p35, tau_offset_1p35_pow2, bell9, tau_pow0p79, &
        tau_pow3p79, tau_factor_gauss9_d2, polynomial_gauss9, dexponent_gauss10_ddelta, &
        ddecay_gauss10_ddelta, dexponent_gauss11_ddelta, ddecay_gauss11_ddelta, dexponent_gauss12_ddelta, &
        ddecay_gauss12_ddelta, dexponent_gauss1_ddelta, ddecay_gauss1_ddelta, dexponent_gauss2_ddelta, &
        ddecay_gauss2_ddelta, dexponent_gauss3_ddelta, ddecay_gauss3_ddelta, dexponent_gauss4_ddelta, &
        ddecay_gauss4_ddelta, dexponent_gauss5_ddelta, ddecay_gauss5_ddelta, dexponent_gauss6_ddelta, &
        ddecay_gauss6_ddelta, dexponent_gauss7_ddelta, ddecay_gauss7_ddelta, dexponent_gauss8_ddelta, &
        ddecay_gauss8_ddelta, dexponent_gauss9_ddelta, ddecay_gauss9_ddelta, dpolynomial_gauss2_ddelta, &
        dpolynomial_gauss4_ddelta, dpolynomial_gauss7_ddelta, dpolynomial_gauss8_ddelta, &
        dpolynomial_gauss9_ddelta, tau_pow2p455, dbell1_dtau, dtau_factor_gauss1_d1_dtau, &
        dpolynomial_gauss1_dtau, dbell10_dtau, tau_pow1p62, dtau_factor_gauss10_d1_dtau, &
        dpolynomial_gauss10_dtau, dbell11_dtau, dtau_factor_gauss11_d1_dtau, dpolynomial_gauss11_dtau, &
        tau_pow3p32, dbell12_dtau, dtau_factor_gauss12_d1_dtau, dpolynomial_gauss12_dtau, dbell2_dtau, &
        dtau_factor_gauss2_d3_dtau, dpolynomial_gauss2_dtau, dbell3_dtau, dtau_factor_gauss3_d1_dtau, &
        dpolynomial_gauss3_dtau, tau_pow2p454, dbell4_dtau, dtau_factor_gauss4_d3_dtau, &
        dpolynomial_gauss4_dtau, dbell5_dtau, tau_pow2p811, dtau_factor_gauss5_d1_dtau, &
        dpolynomial_gauss5_dtau, dbell6_dtau, tau_pow3p895, dtau_factor_gauss6_d1_dtau, &
        dpolynomial_gauss6_dtau, dbell7_dtau, dtau_factor_gauss7_d2_dtau, dpolynomial_gauss7_dtau, &
        dbell8_dtau, dtau_factor_gauss8_d2_dtau, dpolynomial_gauss8_dtau, dbell9_dtau, tau_pow2p79, &
        dtau_factor_gauss9_d2_dtau, dpolynomial_gauss9_dtau, d2tau_factor_gauss10_d1_dtau2, inverse_tau, &
        d2tau_factor_gauss11_d1_dtau2, d2tau_factor_gauss12_d1_dtau2, d2tau_factor_gauss1_d1_dtau2, &
        d2tau_factor_gauss2_d3_dtau2, d2tau_factor_gauss3_d1_dtau2, d2tau_factor_gauss4_d3_dtau2, &
        d2tau_factor_gauss5_d1_dtau2, d2tau_factor_gauss6_d1_dtau2, d2tau_factor_gauss7_d2_dtau2, &
        d2tau_factor_gauss8_d2_dtau2, d2tau_factor_gauss9_d2_dtau2

    delta_offset_1p8663 = delta - 1.8663_dp
    exponent_gauss1 = -0.6014_dp*delta_offset_1p8663*delta_offset_1p8663
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p5414 = tau - 1.5414_dp
    tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414
    bell1 = exp(-0.42_dp*tau_offset_1p5414_pow2)
    ln_tau = log(tau)
    tau_pow0p4553 = exp(0.4553_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow3p455 = tau_pow0p4553*tau_pow3
    tau_factor_gauss1_d1 = -0.04561106_dp*bell1*tau_pow3p455
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    delta_offset_0p9683 = delta - 0.9683_dp
    exponent_gauss10 = -1.2148_dp*delta_offset_0p9683*delta_offset_0p9683
    decay_gauss10 = exp(exponent_gauss10)
    tau_offset_2p5617 = tau - 2.5617_dp
    tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617
    bell10 = exp(-0.9465_dp*tau_offset_2p5617_pow2)
    tau_pow0p62 = exp(0.62_dp*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2
    tau_factor_gauss10_d1 = 5.19652_dp*bell10*tau_pow2p62
    polynomial_gauss10 = tau_factor_gauss10_d1*delta
    delta_offset_0p9488 = delta - 0.9488_dp
    exponent_gauss11 = -18.738_dp*delta_offset_0p9488*delta_offset_0p9488
    decay_gauss11 = exp(exponent_gauss11)
    tau_offset_1p0491 = tau - 1.0491_dp
    tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491
    bell11 = exp(-1177.0_dp*tau_offset_1p0491_pow2)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gauss11_d1 = 0.4210974_dp*bell11*tau_pow1p9
    polynomial_gauss11 = tau_factor_gauss11_d1*delta
    delta_offset_0p9487 = delta - 0.9487_dp
    exponent_gauss12 = -18.677_dp*delta_offset_0p9487*delta_offset_0p9487
    decay_gauss12 = exp(exponent_gauss12)
    tau_offset_1p0486 = tau - 1.0486_dp
    tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486
    bell12 = exp(-1167.0_dp*tau_offset_1p0486_pow2)
    tau_pow0p32 = exp(0.32_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p32 = tau_pow0p32*tau_pow4
    tau_factor_gauss12_d1 = -0.3919211_dp*bell12*tau_pow4p32
    polynomial_gauss12 = tau_factor_gauss12_d1*delta
    delta_offset_0p2895 = delta - 0.2895_dp
    exponent_gauss2 = -1.4723_dp*delta_offset_0p2895*delta_offset_0p2895
    decay_gauss2 = exp(exponent_gauss2)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_offset_1p3794 = tau - 1.3794_dp
    tau_offset_1p3794_pow2 = tau_offset_1p3794*tau_offset_1p3794
    bell2 = exp(-2.4318_dp*tau_offset_1p3794_pow2)
    tau_pow0p415 = exp(0.415_dp*ln_tau)
    tau_pow1p415 = tau_pow0p415*tau
    tau_factor_gauss2_d3 = -2.245133_dp*bell2*tau_pow1p415
    polynomial_gauss2 = delta_pow3*tau_factor_gauss2_d3
    delta_offset_0p5803 = delta - 0.5803_dp
    exponent_gauss3 = -1.5305_dp*delta_offset_0p5803*delta_offset_0p5803
    decay_gauss3 = exp(exponent_gauss3)
    tau_offset_1p7385 = tau - 1.7385_dp
    tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385
    bell3 = exp(-1.2888_dp*tau_offset_1p7385_pow2)
    tau_pow0p5745 = exp(0.5745_dp*ln_tau)
    tau_pow1p575 = tau_pow0p5745*tau
    tau_factor_gauss3_d1 = 8.6000607_dp*bell3*tau_pow1p575
    polynomial_gauss3 = tau_factor_gauss3_d1*delta
    delta_offset_0p2236 = delta - 0.2236_dp
    exponent_gauss4 = -2.4297_dp*delta_offset_0p2236*delta_offset_0p2236
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_1p3045 = tau - 1.3045_dp
    tau_offset_1p3045_pow2 = tau_offset_1p3045*tau_offset_1p3045
    bell4 = exp(-8.271_dp*tau_offset_1p3045_pow2)
    tau_pow0p454 = exp(0.454_dp*ln_tau)
    tau_pow3p454 = tau_pow0p454*tau_pow3
    tau_factor_gauss4_d3 = -2.4841042_dp*bell4*tau_pow3p454
    polynomial_gauss4 = delta_pow3*tau_factor_gauss4_d3
    delta_offset_0p6815 = delta - 0.6815_dp
    exponent_gauss5 = -1.3086_dp*delta_offset_0p6815*delta_offset_0p6815
    decay_gauss5 = exp(exponent_gauss5)
    tau_offset_2p7242 = tau - 2.7242_dp
    tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242
    bell5 = exp(-0.3673_dp*tau_offset_2p7242_pow2)
    tau_pow0p8106 = exp(0.8106_dp*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3
    tau_factor_gauss5_d1 = 16.44769_dp*bell5*tau_pow3p811
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p9495 = delta - 0.9495_dp
    exponent_gauss6 = -1.3528_dp*delta_offset_0p9495*delta_offset_0p9495
    decay_gauss6 = exp(exponent_gauss6)
    tau_offset_3p5321 = tau - 3.5321_dp
    tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321
    bell6 = exp(-0.9504_dp*tau_offset_3p5321_pow2)
    tau_pow0p895 = exp(0.895_dp*ln_tau)
    tau_pow4p895 = tau_pow0p895*tau_pow4
    tau_factor_gauss6_d1 = 2.7039336_dp*bell6*tau_pow4p895
    polynomial_gauss6 = tau_factor_gauss6_d1*delta
    delta_offset_1p1158 = delta - 1.1158_dp
    exponent_gauss7 = -3.4456_dp*delta_offset_1p1158*delta_offset_1p1158
    decay_gauss7 = exp(exponent_gauss7)
    tau_offset_2p4552 = tau - 2.4552_dp
    tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552
    bell7 = exp(-7.8318_dp*tau_offset_2p4552_pow2)
    tau_pow0p43 = exp(0.43_dp*ln_tau)
    tau_pow1p43 = tau_pow0p43*tau
    tau_factor_gauss7_d2 = 37.563747_dp*bell7*tau_pow1p43
    polynomial_gauss7 = delta_pow2*tau_factor_gauss7_d2
    delta_offset_0p1607 = delta - 0.1607_dp
    exponent_gauss8 = -1.2645_dp*delta_offset_0p1607*delta_offset_0p1607
    decay_gauss8 = exp(exponent_gauss8)
    tau_offset_0p8319 = tau - 0.8319_dp
    tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319
    bell8 = exp(-3.3281_dp*tau_offset_0p8319_pow2)
    tau_pow0p587 = exp(0.587_dp*ln_tau)
    tau_pow1p587 = tau_pow0p587*tau
    tau_factor_gauss8_d2 = -1.7760776_dp*bell8*tau_pow1p587
    polynomial_gauss8 = delta_pow2*tau_factor_gauss8_d2
    delta_offset_0p4144 = delta - 0.4144_dp
    exponent_gauss9 = -2.5547_dp*delta_offset_0p4144*delta_offset_0p4144
    decay_gauss9 = exp(exponent_gauss9)
    tau_offset_1p35 = tau - 1.35_dp
    tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35
    bell9 = exp(-7.1753_dp*tau_offset_1p35_pow2)
    tau_pow0p79 = exp(0.79_dp*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3
    tau_factor_gauss9_d2 = 2.2092464_dp*bell9*tau_pow3p79
    polynomial_gauss9 = delta_pow2*tau_factor_gauss9_d2
    gaussian_terms = decay_gauss1*polynomial_gauss1 + decay_gauss10*polynomial_gauss10 + &
        decay_gauss11*polynomial_gauss11 + decay_gauss12*polynomial_gauss12 + decay_gauss2*polynomial_gauss2 &
        + decay_gauss3*polynomial_gauss3 + decay_gauss4*polynomial_gauss4 + decay_gauss5*polynomial_gauss5 + &
        decay_gauss6*polynomial_gauss6 + decay_gauss7*polynomial_gauss7 + decay_gauss8*polynomial_gauss8 + &
        decay_gauss9*polynomial_gauss9
    dexponent_gauss10_ddelta = -2.4296_dp*delta_offset_0p9683
    ddecay_gauss10_ddelta = decay_gauss10*dexponent_gauss10_ddelta
    dexponent_gauss11_ddelta = -37.476_dp*delta_offset_0p9488
    ddecay_gauss11_ddelta = decay_gauss11*dexponent_gauss11_ddelta
    dexponent_gauss12_ddelta = -37.354_dp*delta_offset_0p9487
    ddecay_gauss12_ddelta = decay_gauss12*dexponent_gauss12_ddelta
    dexponent_gauss1_ddelta = -1.2028_dp*delta_offset_1p8663
    ddecay_gauss1_ddelta = decay_gauss1*dexponent_gauss1_ddelta
    dexponent_gauss2_ddelta = -2.9446_dp*delta_offset_0p2895
    ddecay_gauss2_ddelta = decay_gauss2*dexponent_gauss2_ddelta
    dexponent_gauss3_ddelta = -3.061_dp*delta_offset_0p5803
    ddecay_gauss3_ddelta = decay_gauss3*dexponent_gauss3_ddelta
    dexponent_gauss4_ddelta = -4.8594_dp*delta_offset_0p2236
    ddecay_gauss4_ddelta = decay_gauss4*dexponent_gauss4_ddelta
    dexponent_gauss5_ddelta = -2.6172_dp*delta_offset_0p6815
    ddecay_gauss5_ddelta = decay_gauss5*dexponent_gauss5_ddelta
    dexponent_gauss6_ddelta = -2.7056_dp*delta_offset_0p9495
    ddecay_gauss6_ddelta = decay_gauss6*dexponent_gauss6_ddelta
    dexponent_gauss7_ddelta = -6.8912_dp*delta_offset_1p1158
    ddecay_gauss7_ddelta = decay_gauss7*dexponent_gauss7_ddelta
    dexponent_gauss8_ddelta = -2.529_dp*delta_offset_0p1607
    ddecay_gauss8_ddelta = decay_gauss8*dexponent_gauss8_ddelta
    dexponent_gauss9_ddelta = -5.1094_dp*delta_offset_0p4144
    ddecay_gauss9_ddelta = decay_gauss9*dexponent_gauss9_ddelta
    dpolynomial_gauss2_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss2_d3
    dpolynomial_gauss4_ddelta = 3.0_dp*delta_pow2*tau_factor_gauss4_d3
    dpolynomial_gauss7_ddelta = 2.0_dp*tau_factor_gauss7_d2*delta
    dpolynomial_gauss8_ddelta = 2.0_dp*tau_factor_gauss8_d2*delta
    dpolynomial_gauss9_ddelta = 2.0_dp*tau_factor_gauss9_d2*delta
    dgaussian_terms_ddelta = ddecay_gauss10_ddelta*polynomial_gauss10 + &
        ddecay_gauss11_ddelta*polynomial_gauss11 + ddecay_gauss12_ddelta*polynomial_gauss12 + &
        ddecay_gauss1_ddelta*polynomial_gauss1 + ddecay_gauss2_ddelta*polynomial_gauss2 + &
        ddecay_gauss3_ddelta*polynomial_gauss3 + ddecay_gauss4_ddelta*polynomial_gauss4 + &
        ddecay_gauss5_ddelta*polynomial_gauss5 + ddecay_gauss6_ddelta*polynomial_gauss6 + &
        ddecay_gauss7_ddelta*polynomial_gauss7 + ddecay_gauss8_ddelta*polynomial_gauss8 + &
        ddecay_gauss9_ddelta*polynomial_gauss9 + decay_gauss1*tau_factor_gauss1_d1 + &
        decay_gauss10*tau_factor_gauss10_d1 + decay_gauss11*tau_factor_gauss11_d1 + &
        decay_gauss12*tau_factor_gauss12_d1 + decay_gauss2*dpolynomial_gauss2_ddelta + &
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss4*dpolynomial_gauss4_ddelta + &
        decay_gauss5*tau_factor_gauss5_d1 + decay_gauss6*tau_factor_gauss6_d1 + &
        decay_gauss7*dpolynomial_gauss7_ddelta + decay_gauss8*dpolynomial_gauss8_ddelta + &
        decay_gauss9*dpolynomial_gauss9_ddelta
    tau_pow2p455 = tau_pow0p4553*tau_pow2
    dbell1_dtau = -0.84_dp*bell1*tau_offset_1p5414
    dtau_factor_gauss1_d1_dtau = -0.157599895618_dp*bell1*tau_pow2p455 - &
        0.04561106_dp*dbell1_dtau*tau_pow3p455
    dpolynomial_gauss1_dtau = dtau_factor_gauss1_d1_dtau*delta
    dbell10_dtau = -1.893_dp*bell10*tau_offset_2p5617
    tau_pow1p62 = tau_pow0p62*tau
    dtau_factor_gauss10_d1_dtau = 5.19652_dp*dbell10_dtau*tau_pow2p62 + 13.6148824_dp*bell10*tau_pow1p62
    dpolynomial_gauss10_dtau = dtau_factor_gauss10_d1_dtau*delta
    dbell11_dtau = -2354.0_dp*bell11*tau_offset_1p0491
    dtau_factor_gauss11_d1_dtau = 0.4210974_dp*dbell11_dtau*tau_pow1p9 + 0.80008506_dp*bell11*tau_pow0p9
    dpolynomial_gauss11_dtau = dtau_factor_gauss11_d1_dtau*delta
    tau_pow3p32 = tau_pow0p32*tau_pow3
    dbell12_dtau = -2334.0_dp*bell12*tau_offset_1p0486
    dtau_factor_gauss12_d1_dtau = -1.693099152_dp*bell12*tau_pow3p32 - 0.3919211_dp*dbell12_dtau*tau_pow4p32
    dpolynomial_gauss12_dtau = dtau_factor_gauss12_d1_dtau*delta
    dbell2_dtau = -4.8636_dp*bell2*tau_offset_1p3794
    dtau_factor_gauss2_d3_dtau = -3.176863195_dp*bell2*tau_pow0p415 - 2.245133_dp*dbell2_dtau*tau_pow1p415
    dpolynomial_gauss2_dtau = delta_pow3*dtau_factor_gauss2_d3_dtau
    dbell3_dtau = -2.5776_dp*bell3*tau_offset_1p7385
    dtau_factor_gauss3_d1_dtau = 8.6000607_dp*dbell3_dtau*tau_pow1p575 + 13.54079557215_dp*bell3*tau_pow0p5745
    dpolynomial_gauss3_dtau = dtau_factor_gauss3_d1_dtau*delta
    tau_pow2p454 = tau_pow0p454*tau_pow2
    dbell4_dtau = -16.542_dp*bell4*tau_offset_1p3045
    dtau_factor_gauss4_d3_dtau = -8.5800959068_dp*bell4*tau_pow2p454 - 2.4841042_dp*dbell4_dtau*tau_pow3p454
    dpolynomial_gauss4_dtau = delta_pow3*dtau_factor_gauss4_d3_dtau
    dbell5_dtau = -0.7346_dp*bell5*tau_offset_2p7242
    tau_pow2p811 = tau_pow0p8106*tau_pow2
    dtau_factor_gauss5_d1_dtau = 16.44769_dp*dbell5_dtau*tau_pow3p811 + 62.675567514_dp*bell5*tau_pow2p811
    dpolynomial_gauss5_dtau = dtau_factor_gauss5_d1_dtau*delta
    dbell6_dtau = -1.9008_dp*bell6*tau_offset_3p5321
    tau_pow3p895 = tau_pow0p895*tau_pow3
    dtau_factor_gauss6_d1_dtau = 2.7039336_dp*dbell6_dtau*tau_pow4p895 + 13.235754972_dp*bell6*tau_pow3p895
    dpolynomial_gauss6_dtau = dtau_factor_gauss6_d1_dtau*delta
    dbell7_dtau = -15.6636_dp*bell7*tau_offset_2p4552
    dtau_factor_gauss7_d2_dtau = 37.563747_dp*dbell7_dtau*tau_pow1p43 + 53.71615821_dp*bell7*tau_pow0p43
    dpolynomial_gauss7_dtau = delta_pow2*dtau_factor_gauss7_d2_dtau
    dbell8_dtau = -6.6562_dp*bell8*tau_offset_0p8319
    dtau_factor_gauss8_d2_dtau = -2.8186351512_dp*bell8*tau_pow0p587 - 1.7760776_dp*dbell8_dtau*tau_pow1p587
    dpolynomial_gauss8_dtau = delta_pow2*dtau_factor_gauss8_d2_dtau
    dbell9_dtau = -14.3506_dp*bell9*tau_offset_1p35
    tau_pow2p79 = tau_pow0p79*tau_pow2
    dtau_factor_gauss9_d2_dtau = 2.2092464_dp*dbell9_dtau*tau_pow3p79 + 8.373043856_dp*bell9*tau_pow2p79
    dpolynomial_gauss9_dtau = delta_pow2*dtau_factor_gauss9_d2_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau + decay_gauss10*dpolynomial_gauss10_dtau + &
        decay_gauss11*dpolynomial_gauss11_dtau + decay_gauss12*dpolynomial_gauss12_dtau + &
        decay_gauss2*dpolynomial_gauss2_dtau + decay_gauss3*dpolynomial_gauss3_dtau + &
        decay_gauss4*dpolynomial_gauss4_dtau + decay_gauss5*dpolynomial_gauss5_dtau + &
        decay_gauss6*dpolynomial_gauss6_dtau + decay_gauss7*dpolynomial_gauss7_dtau + &
        decay_gauss8*dpolynomial_gauss8_dtau + decay_gauss9*dpolynomial_gauss9_dtau
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss7_d2*decay_gauss7 + &
        2.0_dp*tau_factor_gauss8_d2*decay_gauss8 + 2.0_dp*tau_factor_gauss9_d2*decay_gauss9 + &
        6.0_dp*tau_factor_gauss2_d3*delta*decay_gauss2 + 6.0_dp*tau_factor_gauss4_d3*delta*decay_gauss4 + &
        (dexponent_gauss9_ddelta*dexponent_gauss9_ddelta*decay_gauss9 - &
        5.1094_dp*decay_gauss9)*polynomial_gauss9 + (dexponent_gauss4_ddelta*dexponent_gauss4_ddelta* &
        decay_gauss4 - 4.8594_dp*decay_gauss4)*polynomial_gauss4 + (dexponent_gauss12_ddelta* &
        dexponent_gauss12_ddelta*decay_gauss12 - 37.354_dp*decay_gauss12)*polynomial_gauss12 + &
        (dexponent_gauss2_ddelta*dexponent_gauss2_ddelta*decay_gauss2 - &
        2.9446_dp*decay_gauss2)*polynomial_gauss2 + (dexponent_gauss11_ddelta*dexponent_gauss11_ddelta* &
        decay_gauss11 - 37.476_dp*decay_gauss11)*polynomial_gauss11 + (dexponent_gauss5_ddelta* &
        dexponent_gauss5_ddelta*decay_gauss5 - 2.6172_dp*decay_gauss5)*polynomial_gauss5 + &
        (dexponent_gauss7_ddelta*dexponent_gauss7_ddelta*decay_gauss7 - &
        6.8912_dp*decay_gauss7)*polynomial_gauss7 + (dexponent_gauss3_ddelta*dexponent_gauss3_ddelta* &
        decay_gauss3 - 3.061_dp*decay_gauss3)*polynomial_gauss3 + (dexponent_gauss10_ddelta* &
        dexponent_gauss10_ddelta*decay_gauss10 - 2.4296_dp*decay_gauss10)*polynomial_gauss10 + &
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        1.2028_dp*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss8_ddelta*dexponent_gauss8_ddelta* &
        decay_gauss8 - 2.529_dp*decay_gauss8)*polynomial_gauss8 + (dexponent_gauss6_ddelta* &
        dexponent_gauss6_ddelta*decay_gauss6 - 2.7056_dp*decay_gauss6)*polynomial_gauss6 + &
        2.0_dp*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + &
        2.0_dp*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + &
        2.0_dp*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 &
        + 2.0_dp*ddecay_gauss2_ddelta*dpolynomial_gauss2_ddelta + &
        2.0_dp*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + &
        2.0_dp*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + &
        2.0_dp*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 + 2.0_dp*ddecay_gauss6_ddelta*tau_factor_gauss6_d1 + &
        2.0_dp*ddecay_gauss7_ddelta*dpolynomial_gauss7_ddelta + &
        2.0_dp*ddecay_gauss8_ddelta*dpolynomial_gauss8_ddelta + &
        2.0_dp*ddecay_gauss9_ddelta*dpolynomial_gauss9_ddelta
    d2tau_factor_gauss10_d1_dtau2 = 5.19652_dp*(3.583449_dp*bell10*tau_offset_2p5617_pow2 - &
        1.893_dp*bell10)*tau_pow2p62 + 27.2297648_dp*dbell10_dtau*tau_pow1p62 + &
        22.056109488_dp*bell10*tau_pow0p62
    inverse_tau = 1.0_dp/tau
    d2tau_factor_gauss11_d1_dtau2 = 0.4210974_dp*(5541316.0_dp*bell11*tau_offset_1p0491_pow2 - &
        2354.0_dp*bell11)*tau_pow1p9 + 1.60017012_dp*dbell11_dtau*tau_pow0p9 + &
        0.720076554_dp*inverse_tau*tau_pow0p9*bell11
    d2tau_factor_gauss12_d1_dtau2 = -5.62108918464_dp*tau_pow0p32*tau_pow2*bell12 - &
        3.386198304_dp*dbell12_dtau*tau_pow3p32 - 0.3919211_dp*(5447556.0_dp*bell12*tau_offset_1p0486_pow2 - &
        2334.0_dp*bell12)*tau_pow4p32
    d2tau_factor_gauss1_d1_dtau2 = -0.3869550237108754_dp*tau_pow0p4553*tau*bell1 - &
        0.315199791236_dp*dbell1_dtau*tau_pow2p455 - 0.04561106_dp*(0.7056_dp*bell1*tau_offset_1p5414_pow2 - &
        0.84_dp*bell1)*tau_pow3p455
    d2tau_factor_gauss2_d3_dtau2 = -1.318398225925_dp*inverse_tau*tau_pow0p415*bell2 - &
        6.35372639_dp*dbell2_dtau*tau_pow0p415 - 2.245133_dp*(23.65460496_dp*bell2*tau_offset_1p3794_pow2 - &
        4.8636_dp*bell2)*tau_pow1p415
    d2tau_factor_gauss3_d1_dtau2 = 8.6000607_dp*(6.64402176_dp*bell3*tau_offset_1p7385_pow2 - &
        2.5776_dp*bell3)*tau_pow1p575 + 27.0815911443_dp*dbell3_dtau*tau_pow0p5745 + &
        7.779187056200175_dp*inverse_tau*tau_pow0p5745*bell3
    d2tau_factor_gauss4_d3_dtau2 = -21.0555553552872_dp*tau_pow0p454*tau*bell4 - &
        17.1601918136_dp*dbell4_dtau*tau_pow2p454 - 2.4841042_dp*(273.637764_dp*bell4*tau_offset_1p3045_pow2 &
        - 16.542_dp*bell4)*tau_pow3p454
    d2tau_factor_gauss5_d1_dtau2 = 16.44769_dp*(0.53963716_dp*bell5*tau_offset_2p7242_pow2 - &
        0.7346_dp*bell5)*tau_pow3p811 + 125.351135028_dp*dbell5_dtau*tau_pow2p811 + &
        176.1559500548484_dp*tau_pow0p8106*tau*bell5
    d2tau_factor_gauss6_d1_dtau2 = 2.7039336_dp*(3.61304064_dp*bell6*tau_offset_3p5321_pow2 - &
        1.9008_dp*bell6)*tau_pow4p895 + 26.471509944_dp*dbell6_dtau*tau_pow3p895 + &
        51.55326561594_dp*tau_pow0p895*tau_pow2*bell6
    d2tau_factor_gauss7_d2_dtau2 = 37.563747_dp*(245.34836496_dp*bell7*tau_offset_2p4552_pow2 - &
        15.6636_dp*bell7)*tau_pow1p43 + 107.43231642_dp*dbell7_dtau*tau_pow0p43 + &
        23.0979480303_dp*inverse_tau*tau_pow0p43*bell7
    d2tau_factor_gauss8_d2_dtau2 = -1.6545388337544_dp*inverse_tau*tau_pow0p587*bell8 - &
        5.6372703024_dp*dbell8_dtau*tau_pow0p587 - 1.7760776_dp*(44.30499844_dp*bell8*tau_offset_0p8319_pow2 &
        - 6.6562_dp*bell8)*tau_pow1p587
    d2tau_factor_gauss9_d2_dtau2 = 2.2092464_dp*(205.93972036_dp*bell9*tau_offset_1p35_pow2 - &
        14.3506_dp*bell9)*tau_pow3p79 + 16.746087712_dp*dbell9_dtau*tau_pow2p79 + &
        23.36079235824_dp*tau_pow0p79*tau*bell9
    d2gaussian_terms_dtau2 = d2tau_factor_gauss10_d1_dtau2*delta*decay_gauss10 + &
        d2tau_factor_gauss11_d1_dtau2*delta*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*delta*decay_gauss12 &
        + d2tau_factor_gauss1_d1_dtau2*delta*decay_gauss1 + &
        d2tau_factor_gauss2_d3_dtau2*delta_pow3*decay_gauss2 + &
        d2tau_factor_gauss3_d1_dtau2*delta*decay_gauss3 + &
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 + &
        d2tau_factor_gauss5_d1_dtau2*delta*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*delta*decay_gauss6 + &
        d2tau_factor_gauss7_d2_dtau2*delta_pow2*decay_gauss7 + &
        d2tau_factor_gauss8_d2_dtau2*delta_pow2*decay_gauss8 + &
        d2tau_factor_gauss9_d2_dtau2*delta_pow2*decay_gauss9
    d2gaussian_terms_dtau_ddelta = 2.0_dp*dtau_factor_gauss7_d2_dtau*delta*decay_gauss7 + &
        2.0_dp*dtau_factor_gauss8_d2_dtau*delta*decay_gauss8 + &
        2.0_dp*dtau_factor_gauss9_d2_dtau*delta*decay_gauss9 + &
        3.0_dp*delta_pow2*dtau_factor_gauss2_d3_dtau*decay_gauss2 + &
        3.0_dp*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 + &
        ddecay_gauss10_ddelta*dpolynomial_gauss10_dtau + ddecay_gauss11_ddelta*dpolynomial_gauss11_dtau + &
        ddecay_gauss12_ddelta*dpolynomial_gauss12_dtau + ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + &
        ddecay_gauss2_ddelta*dpolynomial_gauss2_dtau + ddecay_gauss3_ddelta*dpolynomial_gauss3_dtau + &
        ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau + &
        ddecay_gauss6_ddelta*dpolynomial_gauss6_dtau + ddecay_gauss7_ddelta*dpolynomial_gauss7_dtau + &
        ddecay_gauss8_ddelta*dpolynomial_gauss8_dtau + ddecay_gauss9_ddelta*dpolynomial_gauss9_dtau + &
        decay_gauss1*dtau_factor_gauss1_d1_dtau + decay_gauss10*dtau_factor_gauss10_d1_dtau + &
        decay_gauss11*dtau_factor_gauss11_d1_dtau + decay_gauss12*dtau_factor_gauss12_d1_dtau + &
        decay_gauss3*dtau_factor_gauss3_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau + &
        decay_gauss6*dtau_factor_gauss6_d1_dtau
  end subroutine d2o_gaussian_terms

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_d2o(T, P_sat, dP_sat_dT, d2P_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, ln_t, t_pow0p6, t_pow2, t_pow3, t_pow0p89, wagner_sum, &
        ln_Pr_sat, exp_ln_Pr_sat, dt_dT, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dt_dT_pow2, &
        d2wagner_sum_dT2, d2ln_Pr_sat_dT2

    Pc = 21671000.0_dp
    Tc = 643.847_dp
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p6 = exp(0.6_dp*ln_t)
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    t_pow0p89 = exp(0.89_dp*ln_t)
    wagner_sum = 24.73308_dp*t_2*t_pow0p89 - 9.220083_dp*t_pow0p6*t_pow3 - 7.896657_dp*t_2 - &
        27.81128_dp*t_pow2 + 9.355913_dp*t_pow3
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dt_dT = -dTr_dT
    dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*t_pow0p6*t_pow2*dt_dT - &
        55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dt_dT_pow2 = dt_dT*dt_dT
    d2wagner_sum_dT2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
        86.29997688_dp*t_2*t_pow0p6*dt_dT_pow2 + 41.603513868_dp*t_pow0p89*dt_dT_pow2/t_2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
  end subroutine saturation_pressure_d2o

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_d2o(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: rho_liquid, drho_liquid_dT, d2rho_liquid_dT2
    real(dp) :: Tc, inverse_Tc, t_2, t_pow2, t_pow3, t_pow6, ln_t, t_pow0p3, t_pow0p6, t_pow0p374, t_pow0p45, &
        density_excess, rho_c, t_pow5, t_pow10, dt_dT, inverse_t, ddensity_excess_dT, dt_dT_pow2, &
        d2density_excess_dT2

    Tc = 643.847_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    t_pow6 = t_pow3*t_pow3
    ln_t = log(t_2)
    t_pow0p3 = exp(0.3_dp*ln_t)
    t_pow0p6 = exp(0.6_dp*ln_t)
    t_pow0p374 = exp(0.374_dp*ln_t)
    t_pow0p45 = exp(0.45_dp*ln_t)
    density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow6*t_pow6*t_pow0p3 - 1.3069_dp*t_pow0p6*t_pow2 + &
        0.58662_dp*t_2*t_pow0p45
    rho_c = 17775.55_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
    t_pow5 = t_pow2*t_pow2*t_2
    t_pow10 = t_pow5*t_pow5
    dt_dT = -inverse_Tc
    inverse_t = 1.0_dp/t_2
    ddensity_excess_dT = 1.0124928_dp*inverse_t*t_pow0p374*dt_dT - 561.6549_dp*t_2*t_pow10*t_pow0p3*dt_dT - &
        3.39794_dp*t_2*t_pow0p6*dt_dT + 0.850599_dp*dt_dT*t_pow0p45
    drho_liquid_dT = ddensity_excess_dT*rho_c
    dt_dT_pow2 = dt_dT*dt_dT
    d2density_excess_dT2 = 0.38276955_dp*inverse_t*t_pow0p45*dt_dT_pow2 - &
        6346.70037_dp*t_pow0p3*t_pow10*dt_dT_pow2 - 0.6338204928_dp*inverse_t*inverse_t*t_pow0p374*dt_dT_pow2 &
        - 5.436704_dp*dt_dT_pow2*t_pow0p6
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
  end subroutine saturated_liquid_d2o

  ! The residual Helmholtz energy of H2O over RT. With derivatives by delta and tau.
  pure subroutine h2o_residual(tau, delta, alpha_r, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, &
      d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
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
    call h2o_critical_terms(tau, delta, critical_terms, dcritical_terms_ddelta, dcritical_terms_dtau, &
        d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)
    call h2o_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
  end subroutine h2o_residual

  ! The bell-shaped terms of H2O. With derivatives by delta and tau.
  pure subroutine h2o_gaussian_terms(tau, delta, gaussian_terms, dgaussian_terms_ddelta, &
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
  end subroutine h2o_gaussian_terms

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta and tau.
  pure subroutine h2o_critical_terms(tau, delta, critical_terms, dcritical_terms_ddelta, &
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
  end subroutine h2o_critical_terms

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_h2o(T, P_sat, dP_sat_dT, d2P_sat_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow1p5, &
        wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, dt_dT, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dt_dT_pow2, &
        d2wagner_sum_dT2, d2ln_Pr_sat_dT2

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
  end subroutine saturation_pressure_h2o

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_h2o(T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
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
  end subroutine saturated_liquid_h2o

  ! ln phi of a trace of the gas in saturated steam. With derivatives by T.
  pure subroutine ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_phi2, &
      dln_phi2_dT, d2ln_phi2_dT2)
    integer, intent(in) :: gas, solvent
    real(dp), intent(in) :: T, P_sat, dP_sat_dT, d2P_sat_dT2
    real(dp), intent(out) :: ln_phi2, dln_phi2_dT, d2ln_phi2_dT2
    real(dp) :: covolume1, R, RT, inverse_P_sat, V_ideal, inverse_V_ideal, B_star, c2, da_over_RT_da_mix, &
        sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, kappa_pr1, sqrt_alpha1_sum, sqrt_alpha1, sqrt_a1, &
        sqrt_a1_pow2, a_over_RT, A_star, c1, c0, Z_largest, ln_Z, covolume2, V, dpacking_fraction_db_mix, &
        packing_fraction, attraction_term_sum, attraction_term_sum_2, inverse_attraction_term_sum, &
        attraction_term, inverse_covolume1, covolume1_powm2, attraction_term_sum_powm2, &
        attraction_term_sum_3, inverse_attraction_term_sum_2, dattraction_term_db_mix, &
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
        V_powm2, dV_dT, dpacking_fraction_dT_2, attraction_term_sum_9, dattraction_term_dT, &
        d2packing_fraction_db_mix_dT, attraction_term_sum_powm3_2, attraction_term_sum_10, &
        attraction_term_sum_powm2_4, d2attraction_term_db_mix_dT, one_minus_packing_fraction_powm2_2, &
        d2F_db_mix_dT, d2a_over_RT_da_mix_dT, d2F_da_mix_dT, sign_sqrt_alpha2_sum, dsqrt_a2_dT, &
        da_mix_row2_dT, dda_mix_dy2_dT, d2packing_fraction_dV_dT_2, dpacking_fraction_dT_3, &
        attraction_term_sum_11, d2attraction_term_dV_dT_2, d2F_dV_dT_2, dV_ideal_dT_pow2, d2V_ideal_dT2, &
        d3packing_fraction_dV_dT2, d2packing_fraction_dT2, attraction_term_sum_powm4, &
        attraction_term_sum_powm3_3, d3attraction_term_dV_dT2, T_powm1p5, d2sqrt_a1_dT2, RT_powm3, R_pow2, &
        d2a_over_RT_dT2, one_minus_packing_fraction_powm3, d3repulsion_term_dV_dT2, d3F_dV_dT2, &
        d2pressure_dT2, d3packing_fraction_dV_dZ_dT, d2packing_fraction_dZ_dT, d3attraction_term_dV_dZ_dT, &
        d3repulsion_term_dV_dZ_dT, d3F_dV_dZ_dT, d2pressure_dZ_dT, d2Z_dT2, d2V_dT2, V_powm3, dV_dT_pow2, &
        d2packing_fraction_dT2_2, dpacking_fraction_dT_pow2, d2attraction_term_dT2, &
        d3packing_fraction_db_mix_dT2, d3attraction_term_db_mix_dT2, d3repulsion_term_db_mix_dT2, &
        d3F_db_mix_dT2, d2da_mix_dy2_dT2, d3F_da_mix_dT2

    covolume1 = COVOLUME_OF(solvent)
    R = 8.31446261815324_dp
    RT = R*T
    inverse_P_sat = 1.0_dp/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    da_over_RT_da_mix = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF(solvent)
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp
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
    packing_fraction = covolume1*dpacking_fraction_db_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_covolume1 = 1.0_dp/covolume1
    covolume1_powm2 = inverse_covolume1*inverse_covolume1
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    attraction_term_sum_3 = 2.414213562373095_dp*dpacking_fraction_db_mix*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_db_mix
    inverse_attraction_term_sum_2 = 1.0_dp/attraction_term_sum
    dattraction_term_db_mix = 0.3535533905932738_dp*attraction_term_sum_2*attraction_term_sum_3* &
        inverse_attraction_term_sum_2
    one_minus_packing_fraction = 1.0_dp - packing_fraction
    inverse_one_minus_packing_fraction = 1.0_dp/one_minus_packing_fraction
    dF_db_mix = a_over_RT*attraction_term*covolume1_powm2 - &
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 + &
        dpacking_fraction_db_mix*inverse_one_minus_packing_fraction
    dF_da_mix = -attraction_term*da_over_RT_da_mix*inverse_covolume1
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
    packing_fraction_2 = covolume1*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum_4 = 1.0_dp - 0.41421356237309503_dp*packing_fraction_2
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1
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
    d2packing_fraction_dV_dT = 2.0_dp*V_ideal_powm3*Z_largest_powm2*covolume1*dV_ideal_dT
    dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest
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
    dsqrt_a1_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
    da_mix_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = da_over_RT_da_mix*da_over_RT_da_mix
    da_over_RT_dT = da_mix_dT*da_over_RT_da_mix - R*RT_powm2*sqrt_a1_pow2
    F_product = -da_over_RT_dT*dattraction_term_dV*inverse_covolume1
    d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction_2 + dpacking_fraction_dT* &
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) - &
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 + F_product
    pressure_product = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    pressure_product_minus_d2F_dV_dT = pressure_product - d2F_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - &
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction_2 - &
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + RT*pressure_product_minus_d2F_dV_dT
    dP_sat_dT_minus_dpressure_dT = dP_sat_dT - dpressure_dT
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    d2packing_fraction_dV_dZ = 2.0_dp*V_ideal_powm2*Z_largest_powm3*covolume1
    dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal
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
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1
    pressure_sum = -d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal
    inverse_dpressure_dZ = 1.0_dp/(RT*pressure_sum)
    dZ_dT = dP_sat_dT_minus_dpressure_dT*inverse_dpressure_dZ
    V_powm2 = dpacking_fraction_db_mix*dpacking_fraction_db_mix
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT
    attraction_term_sum_9 = 2.414213562373095_dp*dpacking_fraction_dT_2*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2*dpacking_fraction_dT_2
    dattraction_term_dT = 0.3535533905932738_dp*attraction_term_sum_2*attraction_term_sum_9* &
        inverse_attraction_term_sum_2
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    attraction_term_sum_powm3_2 = attraction_term_sum_powm2*inverse_attraction_term_sum
    attraction_term_sum_10 = 2.414213562373095_dp*d2packing_fraction_db_mix_dT*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT + &
        2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dT_2*dpacking_fraction_db_mix + &
        0.3431457505076198_dp*attraction_term_sum*attraction_term_sum_powm3_2*dpacking_fraction_dT_2* &
        dpacking_fraction_db_mix
    attraction_term_sum_powm2_4 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_db_mix_dT = 0.3535533905932738_dp*attraction_term_sum_2*attraction_term_sum_10* &
        inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_3*dpacking_fraction_dT_2* &
        inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum_2*attraction_term_sum_3* &
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2
    one_minus_packing_fraction_powm2_2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_db_mix_dT = a_over_RT*covolume1_powm2*dattraction_term_dT + &
        attraction_term*covolume1_powm2*da_over_RT_dT - &
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 - &
        da_over_RT_dT*dattraction_term_db_mix*inverse_covolume1 + (d2packing_fraction_db_mix_dT* &
        inverse_one_minus_packing_fraction + dpacking_fraction_dT_2*dpacking_fraction_db_mix* &
        one_minus_packing_fraction_powm2_2)
    d2a_over_RT_da_mix_dT = -R*RT_powm2
    d2F_da_mix_dT = -attraction_term*d2a_over_RT_da_mix_dT*inverse_covolume1 - &
        da_over_RT_da_mix*dattraction_term_dT*inverse_covolume1
    sign_sqrt_alpha2_sum = signum(sqrt_alpha2_sum)
    dsqrt_a2_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2
    da_mix_row2_dT = dsqrt_a1_dT*one_minus_k12
    dda_mix_dy2_dT = 2.0_dp*a_mix_row2*dsqrt_a2_dT + 2.0_dp*da_mix_row2_dT*sqrt_a2
    dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest + d2F_da_mix_dT*da_mix_dy2 + &
        dF_da_mix*dda_mix_dy2_dT + dpacking_fraction_dT_2*inverse_one_minus_packing_fraction
    d2packing_fraction_dV_dT_2 = 2.0_dp*V_ideal_powm2*Z_largest_powm3*covolume1*dZ_dT + &
        d2packing_fraction_dV_dT
    dpacking_fraction_dT_3 = dpacking_fraction_dT - Z_largest_powm2*covolume1*dZ_dT*inverse_V_ideal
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
        a_over_RT*d2attraction_term_dV_dT_2*inverse_covolume1 + F_product
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    d2V_ideal_dT2 = 2.0_dp*dP_sat_dT*dP_sat_dT*P_sat_powm2*inverse_P_sat*RT - P_sat_powm2*RT*d2P_sat_dT2 - &
        2.0_dp*P_sat_powm2*R*dP_sat_dT
    d3packing_fraction_dV_dT2 = 2.0_dp*V_ideal_powm3*Z_largest_powm2*covolume1*d2V_ideal_dT2 - 6.0_dp* &
        V_ideal_powm2*V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT_pow2 - 4.0_dp*V_ideal_powm3* &
        Z_largest_powm3*covolume1*dV_ideal_dT*dZ_dT
    d2packing_fraction_dT2 = 2.0_dp*V_ideal_powm3*covolume1*dV_ideal_dT_pow2*inverse_Z_largest - &
        V_ideal_powm2*covolume1*d2V_ideal_dT2*inverse_Z_largest + &
        V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT*dZ_dT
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
    d2sqrt_a1_dT2 = -0.25_dp*T_powm1p5*inverse_sqrt_Tc1*kappa_pr1*sign_sqrt_alpha1_sum*sqrt_a_c1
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
    d3F_dV_dT2 = d3repulsion_term_dV_dT2 - a_over_RT*d3attraction_term_dV_dT2*inverse_covolume1 - &
        d2a_over_RT_dT2*dattraction_term_dV*inverse_covolume1 - &
        d2attraction_term_dV_dT*da_over_RT_dT*inverse_covolume1 - &
        d2attraction_term_dV_dT_2*da_over_RT_dT*inverse_covolume1
    d2pressure_dT2 = (pressure_product - d2F_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R + &
        (2.0_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d3F_dV_dT2 - &
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT + &
        R*pressure_product_minus_d2F_dV_dT
    d3packing_fraction_dV_dZ_dT = -6.0_dp*Z_largest_powm2*Z_largest_powm2*V_ideal_powm2*covolume1*dZ_dT - &
        4.0_dp*V_ideal_powm3*Z_largest_powm3*covolume1*dV_ideal_dT
    d2packing_fraction_dZ_dT = V_ideal_powm2*Z_largest_powm2*covolume1*dV_ideal_dT + &
        2.0_dp*Z_largest_powm3*covolume1*dZ_dT*inverse_V_ideal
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
    d3F_dV_dZ_dT = d3repulsion_term_dV_dZ_dT - a_over_RT*d3attraction_term_dV_dZ_dT*inverse_covolume1 - &
        d2attraction_term_dV_dZ*da_over_RT_dT*inverse_covolume1
    d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d3F_dV_dZ_dT + &
        2.0_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*pressure_sum
    d2Z_dT2 = (d2P_sat_dT2 - d2pressure_dT2)*inverse_dpressure_dZ - inverse_dpressure_dZ*inverse_dpressure_dZ* &
        d2pressure_dZ_dT*dP_sat_dT_minus_dpressure_dT
    d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0_dp*dV_ideal_dT*dZ_dT
    V_powm3 = V_powm2*dpacking_fraction_db_mix
    dV_dT_pow2 = dV_dT*dV_dT
    d2packing_fraction_dT2_2 = 2.0_dp*V_powm3*covolume1*dV_dT_pow2 - V_powm2*covolume1*d2V_dT2
    dpacking_fraction_dT_pow2 = dpacking_fraction_dT_2*dpacking_fraction_dT_2
    d2attraction_term_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dT2_2* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2* &
        d2packing_fraction_dT2_2 + 2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dT_pow2 + &
        0.3431457505076198_dp*attraction_term_sum*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2)* &
        attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.14644660940672624_dp*attraction_term_sum_9* &
        dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.8535533905932737_dp*attraction_term_sum_2* &
        attraction_term_sum_9*attraction_term_sum_powm2_4*dpacking_fraction_dT_2
    d3packing_fraction_db_mix_dT2 = 2.0_dp*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    d3attraction_term_db_mix_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d3packing_fraction_db_mix_dT2* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum*attraction_term_sum_powm2* &
        d3packing_fraction_db_mix_dT2 + 0.4264068711928515_dp*attraction_term_sum_powm2* &
        attraction_term_sum_powm2*attraction_term_sum*dpacking_fraction_dT_pow2*dpacking_fraction_db_mix + &
        4.0_dp*attraction_term_sum_powm2*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2 + 2.0_dp* &
        attraction_term_sum_powm2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + 0.3431457505076198_dp* &
        attraction_term_sum*attraction_term_sum_powm3_2*d2packing_fraction_dT2_2*dpacking_fraction_db_mix + &
        0.6862915010152396_dp*attraction_term_sum*attraction_term_sum_powm3_2*d2packing_fraction_db_mix_dT* &
        dpacking_fraction_dT_2 + 2.4852813742385704_dp*attraction_term_sum_powm3_2*dpacking_fraction_dT_pow2* &
        dpacking_fraction_db_mix)*attraction_term_sum_2*inverse_attraction_term_sum_2 - 0.2928932188134525_dp* &
        attraction_term_sum_10*dpacking_fraction_dT_2*inverse_attraction_term_sum_2 - 0.14644660940672624_dp* &
        attraction_term_sum_3*d2packing_fraction_dT2_2*inverse_attraction_term_sum_2 + 4.121320343559643_dp* &
        attraction_term_sum_powm2_4*inverse_attraction_term_sum_2*attraction_term_sum_2*attraction_term_sum_3* &
        dpacking_fraction_dT_pow2 + 0.7071067811865476_dp*attraction_term_sum_3*attraction_term_sum_powm2_4* &
        dpacking_fraction_dT_pow2 - 1.7071067811865475_dp*attraction_term_sum_2*attraction_term_sum_10* &
        attraction_term_sum_powm2_4*dpacking_fraction_dT_2 - 0.8535533905932737_dp*attraction_term_sum_2* &
        attraction_term_sum_3*attraction_term_sum_powm2_4*d2packing_fraction_dT2_2
    d3repulsion_term_db_mix_dT2 = d3packing_fraction_db_mix_dT2*inverse_one_minus_packing_fraction + &
        d2packing_fraction_dT2_2*dpacking_fraction_db_mix*one_minus_packing_fraction_powm2_2 + 2.0_dp* &
        inverse_one_minus_packing_fraction*one_minus_packing_fraction_powm2_2*dpacking_fraction_dT_pow2* &
        dpacking_fraction_db_mix + 2.0_dp*d2packing_fraction_db_mix_dT*dpacking_fraction_dT_2* &
        one_minus_packing_fraction_powm2_2
    d3F_db_mix_dT2 = a_over_RT*covolume1_powm2*d2attraction_term_dT2 + &
        attraction_term*covolume1_powm2*d2a_over_RT_dT2 - &
        a_over_RT*d3attraction_term_db_mix_dT2*inverse_covolume1 - &
        d2a_over_RT_dT2*dattraction_term_db_mix*inverse_covolume1 - 2.0_dp*d2attraction_term_db_mix_dT* &
        da_over_RT_dT*inverse_covolume1 + 2.0_dp*covolume1_powm2*da_over_RT_dT*dattraction_term_dT + &
        d3repulsion_term_db_mix_dT2
    d2da_mix_dy2_dT2 = 2.0_dp*d2sqrt_a1_dT2*one_minus_k12*sqrt_a2 - 0.5_dp*T_powm1p5*inverse_sqrt_Tc2* &
        kappa_pr2*sign_sqrt_alpha2_sum*sqrt_a_c2*a_mix_row2 + 4.0_dp*da_mix_row2_dT*dsqrt_a2_dT
    d3F_da_mix_dT2 = -2.0_dp*RT_powm3*R_pow2*attraction_term*inverse_covolume1 - &
        d2attraction_term_dT2*da_over_RT_da_mix*inverse_covolume1 - 2.0_dp*d2a_over_RT_da_mix_dT* &
        dattraction_term_dT*inverse_covolume1
    d2ln_phi2_dT2 = covolume2*d3F_db_mix_dT2 - (d2Z_dT2*inverse_Z_largest - dZ_dT*dZ_dT*Z_largest_powm2) + &
        d2da_mix_dy2_dT2*dF_da_mix + d3F_da_mix_dT2*da_mix_dy2 + 2.0_dp*d2F_da_mix_dT*dda_mix_dy2_dT + &
        (d2packing_fraction_dT2_2*inverse_one_minus_packing_fraction + dpacking_fraction_dT_pow2* &
        one_minus_packing_fraction_powm2_2)
  end subroutine ln_phi_infinite_in_steam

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

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_dT2(solvent, T, P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, &
      d2ln_Pr_sat_dT2)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT, d2P_sat_dT2, ln_P_sat, dln_Pr_sat_dT, d2ln_Pr_sat_dT2
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow7p5, &
        t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, dt_dT_pow2, inverse_t, t_powm0p5, t_pow5p5, &
        wagner_sum, dwagner_sum_dT, d2wagner_sum_dT2, ln_t, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, &
        t_pow2p6, t_pow1p6, t_powm0p11, ln_Pr_sat, exp_ln_Pr_sat, Tr_powm2

    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      sqrt_t = sqrt(t_2)
      t_pow7p5 = t_2*t_pow6*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dt_dT = -dTr_dT
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      inverse_t = 1.0_dp/t_2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5p5 = t_2*t_pow4*sqrt_t
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else if (solvent == GASSOL_D2O) then
      t_2 = (Tc - T)*dTr_dT
      ln_t = log(t_2)
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow3p6 = t_pow0p6*t_pow3
      t_pow0p89 = exp(0.89_dp*ln_t)
      t_pow1p89 = t_2*t_pow0p89
      dt_dT = -dTr_dT
      t_pow2p6 = t_pow0p6*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow1p6 = t_2*t_pow0p6
      inverse_t = 1.0_dp/t_2
      t_powm0p11 = inverse_t*t_pow0p89
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
      dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
          55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
      d2wagner_sum_dT2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
          86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      dt_dT = -dTr_dT
      t_pow3 = t_2*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      inverse_t = 1.0_dp/t_2
      t_powm0p5 = inverse_t*sqrt_t
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
      dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
          3.2927194_dp*dt_dT*t_2
      d2wagner_sum_dT2 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
          39.5947608_dp*dt_dT_pow2*t_pow2
    else
      wagner_sum = nan
      dwagner_sum_dT = 0.0_dp
      d2wagner_sum_dT2 = 0.0_dp
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*dTr_dT*dTr_dT*Tr_powm2*inverse_Tr*wagner_sum
    d2P_sat_dT2 = dln_Pr_sat_dT*dln_Pr_sat_dT*Pc*exp_ln_Pr_sat + Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat
    ln_P_sat = ln_Pr_sat + log(Pc)
  end subroutine saturation_pressure_dT2

  ! The saturated liquid's molar density. With derivatives by T.
  pure subroutine saturated_liquid_dT2(solvent, T, rho_liquid, drho_liquid_dT, d2rho_liquid_dT2)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: rho_liquid, drho_liquid_dT, d2rho_liquid_dT2
    real(dp) :: Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36p67, dt_dT, t_pow12, &
        t_pow13p33, t_pow4p333, t_pow17, t_pow34, t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, &
        dt_dT_pow2, t_pow3p333, t_pow34p67, t_pow12p33, t_powm2, t_powm1p333, t_powm1p667, density_excess, &
        ddensity_excess_dT, d2density_excess_dT2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, &
        t_pow0p45, t_pow1p45, t_pow10, t_pow11p3, t_pow1p6, t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, &
        sqrt_t, t_pow0p34, t_pow0p8333, density_excess_exp, density_excess_sum, t_powm1p66, t_powm1p5, &
        t_powm0p1667, density_excess_sum_pow2, rho_c

    if (solvent == GASSOL_H2O) then
      Tc = TC_OF(solvent)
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
      t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
      t_pow8 = t_pow4*t_pow4
      t_pow9 = t_2*t_pow8
      t_pow18 = t_pow9*t_pow9
      t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
      dt_dT = -inverse_Tc
      t_pow12 = t_pow6*t_pow6
      t_pow13p33 = t_2*t_pow12*t_pow0p3333
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow17 = t_pow8*t_pow8*t_2
      t_pow34 = t_pow17*t_pow17
      t_pow35p67 = t_2*t_pow34*t_pow0p6667
      inverse_t = 1.0_dp/t_2
      t_powm0p6667 = inverse_t*t_pow0p3333
      t_powm0p3333 = inverse_t*t_pow0p6667
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333*t_pow3
      t_pow34p67 = t_pow0p6667*t_pow34
      t_pow12p33 = t_pow0p3333*t_pow12
      t_powm2 = inverse_t*inverse_t
      t_powm1p333 = t_pow0p6667*t_powm2
      t_powm1p667 = t_pow0p3333*t_powm2
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
          882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
          0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
          0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
    else if (solvent == GASSOL_D2O) then
      Tc = TC_OF(solvent)
      inverse_Tc = 1.0_dp/Tc
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow0p3 = exp(0.3_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow12 = t_pow6*t_pow6
      t_pow12p3 = t_pow0p3*t_pow12
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2p6 = t_pow0p6*t_pow2
      t_pow0p374 = exp(0.374_dp*ln_t)
      t_pow0p45 = exp(0.45_dp*ln_t)
      t_pow1p45 = t_2*t_pow0p45
      dt_dT = -inverse_Tc
      t_pow4 = t_pow2*t_pow2
      t_pow5 = t_2*t_pow4
      t_pow10 = t_pow5*t_pow5
      t_pow11p3 = t_2*t_pow10*t_pow0p3
      t_pow1p6 = t_2*t_pow0p6
      inverse_t = 1.0_dp/t_2
      t_powm0p626 = inverse_t*t_pow0p374
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow10p3 = t_pow0p3*t_pow10
      t_powm2 = inverse_t*inverse_t
      t_powm1p626 = t_pow0p374*t_powm2
      t_powm0p55 = inverse_t*t_pow0p45
      density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + 0.58662_dp*t_pow1p45
      ddensity_excess_dT = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
          3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
      d2density_excess_dT2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
          0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
    else if (solvent == GASSOL_CO2) then
      Tc = TC_OF(solvent)
      inverse_Tc = 1.0_dp/Tc
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      sqrt_t = sqrt(t_2)
      t_pow0p34 = exp(0.34_dp*ln_t)
      t_pow0p8333 = sqrt(t_pow0p3333)*t_pow0p6667
      density_excess_exp = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
          0.39245142_dp*t_2*t_pow0p8333)
      dt_dT = -inverse_Tc
      inverse_t = 1.0_dp/t_2
      density_excess_sum = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
          0.311927775_dp*inverse_t*sqrt_t*dt_dT + 0.654333672_dp*inverse_t*t_pow0p34*dt_dT
      dt_dT_pow2 = dt_dT*dt_dT
      t_powm2 = inverse_t*inverse_t
      t_powm1p66 = t_pow0p34*t_powm2
      t_powm0p3333 = inverse_t*t_pow0p6667
      t_powm1p5 = sqrt_t*t_powm2
      t_powm0p1667 = inverse_t*t_pow0p8333
      density_excess_sum_pow2 = density_excess_sum*density_excess_sum
      density_excess = density_excess_exp - 1.0_dp
      ddensity_excess_dT = density_excess_exp*density_excess_sum
      d2density_excess_dT2 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - 0.43186022352_dp*dt_dT_pow2*t_powm1p66 - &
          0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + 0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)* &
          density_excess_exp + density_excess_exp*density_excess_sum_pow2
    else
      density_excess = nan
      ddensity_excess_dT = 0.0_dp
      d2density_excess_dT2 = 0.0_dp
    end if
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
    drho_liquid_dT = ddensity_excess_dT*rho_c
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c
  end subroutine saturated_liquid_dT2
end module gassol_henry_forms
