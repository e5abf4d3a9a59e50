! Generated from derivations/henry/henry_forms.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py henry_forms
! Correlations for Henry's constant with free parameters, and their Jacobians.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_henry_forms
  use gassol_internal
  implicit none
  private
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

  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.3_dp, 647.3_dp]
  real(dp), parameter :: TC_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.126_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      nan, nan, 17.87_dp, 17.77555_dp]
  real(dp), parameter :: TC_OF_3(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF_2(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: B_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, 2.6818234503316704e-05_dp, &
      2.680096489317975e-05_dp, 4.053450336932224e-05_dp, 5.490323241734005e-05_dp, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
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
    real(dp) :: inverse_T, theta, theta_pow2, theta_pow3, theta_pow4, theta_pow5, theta_pow6, ln_k_2, &
        T_powm2, dtheta_dT, dln_k_dT, T_powm3, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, &
        gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, &
        entropy, heat_capacity, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
    theta = 1000.0_dp*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    ln_k_2 = 20.72326583694641_dp + theta*A2 + theta_pow2*A3 + theta_pow3*A4 + theta_pow4*A5 + theta_pow5*A6 &
        + theta_pow6*A7 + A1
    T_powm2 = inverse_T*inverse_T
    dtheta_dT = -1000.0_dp*T_powm2
    dln_k_dT = dtheta_dT*A2 + 2.0_dp*dtheta_dT*theta*A3 + 3.0_dp*dtheta_dT*theta_pow2*A4 + &
        4.0_dp*dtheta_dT*theta_pow3*A5 + 5.0_dp*dtheta_dT*theta_pow4*A6 + 6.0_dp*dtheta_dT*theta_pow5*A7
    T_powm3 = T_powm2*inverse_T
    d2theta_dT2 = 2000.0_dp*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d2ln_k_dT2 = d2theta_dT2*A2 + 2.0_dp*dtheta_dT_pow2*A3 + 2.0_dp*d2theta_dT2*theta*A3 + &
        3.0_dp*d2theta_dT2*theta_pow2*A4 + 4.0_dp*d2theta_dT2*theta_pow3*A5 + &
        5.0_dp*d2theta_dT2*theta_pow4*A6 + 6.0_dp*d2theta_dT2*theta_pow5*A7 + 6.0_dp*dtheta_dT_pow2*theta*A4 &
        + 12.0_dp*dtheta_dT_pow2*theta_pow2*A5 + 20.0_dp*dtheta_dT_pow2*theta_pow3*A6 + &
        30.0_dp*dtheta_dT_pow2*theta_pow4*A7
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A1) .or. missing(A2) .or. missing(A3) .or. &
        missing(A4) .or. missing(A5) .or. missing(A6) .or. missing(A7)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, theta, theta_pow2, theta_pow3, theta_pow4, theta_pow5, theta_pow6, T_powm2, &
        dtheta_dT, d2ln_k_dT_dA3, d2ln_k_dT_dA4, d2ln_k_dT_dA5, d2ln_k_dT_dA6, d2ln_k_dT_dA7, T_powm3, &
        d2theta_dT2, dtheta_dT_pow2, d3ln_k_dT2_dA3, d3ln_k_dT2_dA4, d3ln_k_dT2_dA5, d3ln_k_dT2_dA6, &
        d3ln_k_dT2_dA7, R, dgibbs_dA1, dgibbs_dA2, dgibbs_dA3, dgibbs_dA4, dgibbs_dA5, dgibbs_dA6, &
        dgibbs_dA7, T_pow2, denthalpy_dA2, denthalpy_dA3, denthalpy_dA4, denthalpy_dA5, denthalpy_dA6, &
        denthalpy_dA7, dentropy_dA1, dentropy_dA2, dentropy_dA3, dentropy_dA4, dentropy_dA5, dentropy_dA6, &
        dentropy_dA7, dheat_capacity_dA2, dheat_capacity_dA3, dheat_capacity_dA4, dheat_capacity_dA5, &
        dheat_capacity_dA6, dheat_capacity_dA7, d_ln_k_d_A1, d_ln_k_d_A2, d_ln_k_d_A3, d_ln_k_d_A4, &
        d_ln_k_d_A5, d_ln_k_d_A6, d_ln_k_d_A7, d_dlnk_dT_d_A1, d_dlnk_dT_d_A2, d_dlnk_dT_d_A3, &
        d_dlnk_dT_d_A4, d_dlnk_dT_d_A5, d_dlnk_dT_d_A6, d_dlnk_dT_d_A7, d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, &
        d_d2lnk_dT2_d_A3, d_d2lnk_dT2_d_A4, d_d2lnk_dT2_d_A5, d_d2lnk_dT2_d_A6, d_d2lnk_dT2_d_A7, &
        d_gibbs_d_A1, d_gibbs_d_A2, d_gibbs_d_A3, d_gibbs_d_A4, d_gibbs_d_A5, d_gibbs_d_A6, d_gibbs_d_A7, &
        d_enthalpy_d_A1, d_enthalpy_d_A2, d_enthalpy_d_A3, d_enthalpy_d_A4, d_enthalpy_d_A5, d_enthalpy_d_A6, &
        d_enthalpy_d_A7, d_entropy_d_A1, d_entropy_d_A2, d_entropy_d_A3, d_entropy_d_A4, d_entropy_d_A5, &
        d_entropy_d_A6, d_entropy_d_A7, d_heat_capacity_d_A1, d_heat_capacity_d_A2, d_heat_capacity_d_A3, &
        d_heat_capacity_d_A4, d_heat_capacity_d_A5, d_heat_capacity_d_A6, d_heat_capacity_d_A7, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    inverse_T = 1.0_dp/T
    theta = 1000.0_dp*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    T_powm2 = inverse_T*inverse_T
    dtheta_dT = -1000.0_dp*T_powm2
    d2ln_k_dT_dA3 = 2.0_dp*dtheta_dT*theta
    d2ln_k_dT_dA4 = 3.0_dp*dtheta_dT*theta_pow2
    d2ln_k_dT_dA5 = 4.0_dp*dtheta_dT*theta_pow3
    d2ln_k_dT_dA6 = 5.0_dp*dtheta_dT*theta_pow4
    d2ln_k_dT_dA7 = 6.0_dp*dtheta_dT*theta_pow5
    T_powm3 = T_powm2*inverse_T
    d2theta_dT2 = 2000.0_dp*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d3ln_k_dT2_dA3 = 2.0_dp*dtheta_dT_pow2 + 2.0_dp*d2theta_dT2*theta
    d3ln_k_dT2_dA4 = 3.0_dp*d2theta_dT2*theta_pow2 + 6.0_dp*dtheta_dT_pow2*theta
    d3ln_k_dT2_dA5 = 4.0_dp*d2theta_dT2*theta_pow3 + 12.0_dp*dtheta_dT_pow2*theta_pow2
    d3ln_k_dT2_dA6 = 5.0_dp*d2theta_dT2*theta_pow4 + 20.0_dp*dtheta_dT_pow2*theta_pow3
    d3ln_k_dT2_dA7 = 6.0_dp*d2theta_dT2*theta_pow5 + 30.0_dp*dtheta_dT_pow2*theta_pow4
    R = 8.31446261815324_dp
    dgibbs_dA1 = R*T
    dgibbs_dA2 = R*theta*T
    dgibbs_dA3 = R*theta_pow2*T
    dgibbs_dA4 = R*theta_pow3*T
    dgibbs_dA5 = R*theta_pow4*T
    dgibbs_dA6 = R*theta_pow5*T
    dgibbs_dA7 = R*theta_pow6*T
    T_pow2 = T*T
    denthalpy_dA2 = -R*T_pow2*dtheta_dT
    denthalpy_dA3 = -R*T_pow2*d2ln_k_dT_dA3
    denthalpy_dA4 = -R*T_pow2*d2ln_k_dT_dA4
    denthalpy_dA5 = -R*T_pow2*d2ln_k_dT_dA5
    denthalpy_dA6 = -R*T_pow2*d2ln_k_dT_dA6
    denthalpy_dA7 = -R*T_pow2*d2ln_k_dT_dA7
    dentropy_dA1 = -R
    dentropy_dA2 = -R*theta - R*dtheta_dT*T
    dentropy_dA3 = -R*theta_pow2 - R*d2ln_k_dT_dA3*T
    dentropy_dA4 = -R*theta_pow3 - R*d2ln_k_dT_dA4*T
    dentropy_dA5 = -R*theta_pow4 - R*d2ln_k_dT_dA5*T
    dentropy_dA6 = -R*theta_pow5 - R*d2ln_k_dT_dA6*T
    dentropy_dA7 = -R*theta_pow6 - R*d2ln_k_dT_dA7*T
    dheat_capacity_dA2 = -R*T_pow2*d2theta_dT2 - 2.0_dp*R*dtheta_dT*T
    dheat_capacity_dA3 = -R*T_pow2*d3ln_k_dT2_dA3 - 2.0_dp*R*d2ln_k_dT_dA3*T
    dheat_capacity_dA4 = -R*T_pow2*d3ln_k_dT2_dA4 - 2.0_dp*R*d2ln_k_dT_dA4*T
    dheat_capacity_dA5 = -R*T_pow2*d3ln_k_dT2_dA5 - 2.0_dp*R*d2ln_k_dT_dA5*T
    dheat_capacity_dA6 = -R*T_pow2*d3ln_k_dT2_dA6 - 2.0_dp*R*d2ln_k_dT_dA6*T
    dheat_capacity_dA7 = -R*T_pow2*d3ln_k_dT2_dA7 - 2.0_dp*R*d2ln_k_dT_dA7*T
    d_ln_k_d_A1 = 1.0_dp
    d_ln_k_d_A2 = theta
    d_ln_k_d_A3 = theta_pow2
    d_ln_k_d_A4 = theta_pow3
    d_ln_k_d_A5 = theta_pow4
    d_ln_k_d_A6 = theta_pow5
    d_ln_k_d_A7 = theta_pow6
    d_dlnk_dT_d_A1 = 0.0_dp
    d_dlnk_dT_d_A2 = dtheta_dT
    d_dlnk_dT_d_A3 = d2ln_k_dT_dA3
    d_dlnk_dT_d_A4 = d2ln_k_dT_dA4
    d_dlnk_dT_d_A5 = d2ln_k_dT_dA5
    d_dlnk_dT_d_A6 = d2ln_k_dT_dA6
    d_dlnk_dT_d_A7 = d2ln_k_dT_dA7
    d_d2lnk_dT2_d_A1 = 0.0_dp
    d_d2lnk_dT2_d_A2 = d2theta_dT2
    d_d2lnk_dT2_d_A3 = d3ln_k_dT2_dA3
    d_d2lnk_dT2_d_A4 = d3ln_k_dT2_dA4
    d_d2lnk_dT2_d_A5 = d3ln_k_dT2_dA5
    d_d2lnk_dT2_d_A6 = d3ln_k_dT2_dA6
    d_d2lnk_dT2_d_A7 = d3ln_k_dT2_dA7
    d_gibbs_d_A1 = dgibbs_dA1
    d_gibbs_d_A2 = dgibbs_dA2
    d_gibbs_d_A3 = dgibbs_dA3
    d_gibbs_d_A4 = dgibbs_dA4
    d_gibbs_d_A5 = dgibbs_dA5
    d_gibbs_d_A6 = dgibbs_dA6
    d_gibbs_d_A7 = dgibbs_dA7
    d_enthalpy_d_A1 = 0.0_dp
    d_enthalpy_d_A2 = denthalpy_dA2
    d_enthalpy_d_A3 = denthalpy_dA3
    d_enthalpy_d_A4 = denthalpy_dA4
    d_enthalpy_d_A5 = denthalpy_dA5
    d_enthalpy_d_A6 = denthalpy_dA6
    d_enthalpy_d_A7 = denthalpy_dA7
    d_entropy_d_A1 = dentropy_dA1
    d_entropy_d_A2 = dentropy_dA2
    d_entropy_d_A3 = dentropy_dA3
    d_entropy_d_A4 = dentropy_dA4
    d_entropy_d_A5 = dentropy_dA5
    d_entropy_d_A6 = dentropy_dA6
    d_entropy_d_A7 = dentropy_dA7
    d_heat_capacity_d_A1 = 0.0_dp
    d_heat_capacity_d_A2 = dheat_capacity_dA2
    d_heat_capacity_d_A3 = dheat_capacity_dA3
    d_heat_capacity_d_A4 = dheat_capacity_dA4
    d_heat_capacity_d_A5 = dheat_capacity_dA5
    d_heat_capacity_d_A6 = dheat_capacity_dA6
    d_heat_capacity_d_A7 = dheat_capacity_dA7
    in_range = 1.0_dp

    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = d_ln_k_d_A2
    if (present(d_ln_k_d_A3_out)) d_ln_k_d_A3_out = d_ln_k_d_A3
    if (present(d_ln_k_d_A4_out)) d_ln_k_d_A4_out = d_ln_k_d_A4
    if (present(d_ln_k_d_A5_out)) d_ln_k_d_A5_out = d_ln_k_d_A5
    if (present(d_ln_k_d_A6_out)) d_ln_k_d_A6_out = d_ln_k_d_A6
    if (present(d_ln_k_d_A7_out)) d_ln_k_d_A7_out = d_ln_k_d_A7
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = d_dlnk_dT_d_A2
    if (present(d_dlnk_dT_d_A3_out)) d_dlnk_dT_d_A3_out = d_dlnk_dT_d_A3
    if (present(d_dlnk_dT_d_A4_out)) d_dlnk_dT_d_A4_out = d_dlnk_dT_d_A4
    if (present(d_dlnk_dT_d_A5_out)) d_dlnk_dT_d_A5_out = d_dlnk_dT_d_A5
    if (present(d_dlnk_dT_d_A6_out)) d_dlnk_dT_d_A6_out = d_dlnk_dT_d_A6
    if (present(d_dlnk_dT_d_A7_out)) d_dlnk_dT_d_A7_out = d_dlnk_dT_d_A7
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = d_d2lnk_dT2_d_A2
    if (present(d_d2lnk_dT2_d_A3_out)) d_d2lnk_dT2_d_A3_out = d_d2lnk_dT2_d_A3
    if (present(d_d2lnk_dT2_d_A4_out)) d_d2lnk_dT2_d_A4_out = d_d2lnk_dT2_d_A4
    if (present(d_d2lnk_dT2_d_A5_out)) d_d2lnk_dT2_d_A5_out = d_d2lnk_dT2_d_A5
    if (present(d_d2lnk_dT2_d_A6_out)) d_d2lnk_dT2_d_A6_out = d_d2lnk_dT2_d_A6
    if (present(d_d2lnk_dT2_d_A7_out)) d_d2lnk_dT2_d_A7_out = d_d2lnk_dT2_d_A7
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = d_gibbs_d_A2
    if (present(d_gibbs_d_A3_out)) d_gibbs_d_A3_out = d_gibbs_d_A3
    if (present(d_gibbs_d_A4_out)) d_gibbs_d_A4_out = d_gibbs_d_A4
    if (present(d_gibbs_d_A5_out)) d_gibbs_d_A5_out = d_gibbs_d_A5
    if (present(d_gibbs_d_A6_out)) d_gibbs_d_A6_out = d_gibbs_d_A6
    if (present(d_gibbs_d_A7_out)) d_gibbs_d_A7_out = d_gibbs_d_A7
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = d_enthalpy_d_A2
    if (present(d_enthalpy_d_A3_out)) d_enthalpy_d_A3_out = d_enthalpy_d_A3
    if (present(d_enthalpy_d_A4_out)) d_enthalpy_d_A4_out = d_enthalpy_d_A4
    if (present(d_enthalpy_d_A5_out)) d_enthalpy_d_A5_out = d_enthalpy_d_A5
    if (present(d_enthalpy_d_A6_out)) d_enthalpy_d_A6_out = d_enthalpy_d_A6
    if (present(d_enthalpy_d_A7_out)) d_enthalpy_d_A7_out = d_enthalpy_d_A7
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = d_entropy_d_A2
    if (present(d_entropy_d_A3_out)) d_entropy_d_A3_out = d_entropy_d_A3
    if (present(d_entropy_d_A4_out)) d_entropy_d_A4_out = d_entropy_d_A4
    if (present(d_entropy_d_A5_out)) d_entropy_d_A5_out = d_entropy_d_A5
    if (present(d_entropy_d_A6_out)) d_entropy_d_A6_out = d_entropy_d_A6
    if (present(d_entropy_d_A7_out)) d_entropy_d_A7_out = d_entropy_d_A7
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = d_heat_capacity_d_A2
    if (present(d_heat_capacity_d_A3_out)) d_heat_capacity_d_A3_out = d_heat_capacity_d_A3
    if (present(d_heat_capacity_d_A4_out)) d_heat_capacity_d_A4_out = d_heat_capacity_d_A4
    if (present(d_heat_capacity_d_A5_out)) d_heat_capacity_d_A5_out = d_heat_capacity_d_A5
    if (present(d_heat_capacity_d_A6_out)) d_heat_capacity_d_A6_out = d_heat_capacity_d_A6
    if (present(d_heat_capacity_d_A7_out)) d_heat_capacity_d_A7_out = d_heat_capacity_d_A7
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A1))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A1) .or. missing(A2) .or. missing(A3) .or. &
        missing(A4) .or. missing(A5) .or. missing(A6) .or. missing(A7)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, inverse_Tc, t_2, inverse_T, log_t, divergent, theta, theta_pow2, theta_pow3, theta_pow4, &
        theta_pow5, theta_pow6, ln_k_2, dt_dT, T_powm2, ddivergent_dT, dtheta_dT, dln_k_dT, dt_dT_pow2, &
        T_powm3, d2divergent_dT2, d2theta_dT2, dtheta_dT_pow2, d2ln_k_dT2, R, P_standard, terms, gibbs_2, &
        T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*log_t*t_2, same(t_2, 0.0_dp))
    theta = 1000.0_dp*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    ln_k_2 = 20.72326583694641_dp + divergent*B0 + theta*B2 + theta_pow2*B3 + theta_pow3*B4 + theta_pow4*B5 + &
        theta_pow5*B6 + theta_pow6*B7 + B1
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t_2, &
        same(t_2, 0.0_dp))
    dtheta_dT = -1000.0_dp*T_powm2
    dln_k_dT = ddivergent_dT*B0 + dtheta_dT*B2 + 2.0_dp*dtheta_dT*theta*B3 + 3.0_dp*dtheta_dT*theta_pow2*B4 + &
        4.0_dp*dtheta_dT*theta_pow3*B5 + 5.0_dp*dtheta_dT*theta_pow4*B6 + 6.0_dp*dtheta_dT*theta_pow5*B7
    dt_dT_pow2 = dt_dT*dt_dT
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = merge(0.0_dp, Tc*dt_dT_pow2*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    d2theta_dT2 = 2000.0_dp*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d2ln_k_dT2 = d2divergent_dT2*B0 + d2theta_dT2*B2 + 2.0_dp*dtheta_dT_pow2*B3 + 2.0_dp*d2theta_dT2*theta*B3 &
        + 3.0_dp*d2theta_dT2*theta_pow2*B4 + 4.0_dp*d2theta_dT2*theta_pow3*B5 + &
        5.0_dp*d2theta_dT2*theta_pow4*B6 + 6.0_dp*d2theta_dT2*theta_pow5*B7 + 6.0_dp*dtheta_dT_pow2*theta*B4 &
        + 12.0_dp*dtheta_dT_pow2*theta_pow2*B5 + 20.0_dp*dtheta_dT_pow2*theta_pow3*B6 + &
        30.0_dp*dtheta_dT_pow2*theta_pow4*B7
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B0) .or. missing(B1) .or. missing(B2) .or. &
        missing(B3) .or. missing(B4) .or. missing(B5) .or. missing(B6) .or. missing(B7)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, inverse_Tc, t_2, inverse_T, log_t, divergent, theta, theta_pow2, theta_pow3, theta_pow4, &
        theta_pow5, theta_pow6, dt_dT, T_powm2, ddivergent_dT, dtheta_dT, d2ln_k_dT_dB3, d2ln_k_dT_dB4, &
        d2ln_k_dT_dB5, d2ln_k_dT_dB6, d2ln_k_dT_dB7, dt_dT_pow2, T_powm3, d2divergent_dT2, d2theta_dT2, &
        dtheta_dT_pow2, d3ln_k_dT2_dB3, d3ln_k_dT2_dB4, d3ln_k_dT2_dB5, d3ln_k_dT2_dB6, d3ln_k_dT2_dB7, R, &
        dgibbs_dB0, dgibbs_dB1, dgibbs_dB2, dgibbs_dB3, dgibbs_dB4, dgibbs_dB5, dgibbs_dB6, dgibbs_dB7, &
        T_pow2, denthalpy_dB0, denthalpy_dB2, denthalpy_dB3, denthalpy_dB4, denthalpy_dB5, denthalpy_dB6, &
        denthalpy_dB7, dentropy_dB0, dentropy_dB1, dentropy_dB2, dentropy_dB3, dentropy_dB4, dentropy_dB5, &
        dentropy_dB6, dentropy_dB7, dheat_capacity_dB0, dheat_capacity_dB2, dheat_capacity_dB3, &
        dheat_capacity_dB4, dheat_capacity_dB5, dheat_capacity_dB6, dheat_capacity_dB7, d_ln_k_d_B0, &
        d_ln_k_d_B1, d_ln_k_d_B2, d_ln_k_d_B3, d_ln_k_d_B4, d_ln_k_d_B5, d_ln_k_d_B6, d_ln_k_d_B7, &
        d_dlnk_dT_d_B0, d_dlnk_dT_d_B1, d_dlnk_dT_d_B2, d_dlnk_dT_d_B3, d_dlnk_dT_d_B4, d_dlnk_dT_d_B5, &
        d_dlnk_dT_d_B6, d_dlnk_dT_d_B7, d_d2lnk_dT2_d_B0, d_d2lnk_dT2_d_B1, d_d2lnk_dT2_d_B2, &
        d_d2lnk_dT2_d_B3, d_d2lnk_dT2_d_B4, d_d2lnk_dT2_d_B5, d_d2lnk_dT2_d_B6, d_d2lnk_dT2_d_B7, &
        d_gibbs_d_B0, d_gibbs_d_B1, d_gibbs_d_B2, d_gibbs_d_B3, d_gibbs_d_B4, d_gibbs_d_B5, d_gibbs_d_B6, &
        d_gibbs_d_B7, d_enthalpy_d_B0, d_enthalpy_d_B1, d_enthalpy_d_B2, d_enthalpy_d_B3, d_enthalpy_d_B4, &
        d_enthalpy_d_B5, d_enthalpy_d_B6, d_enthalpy_d_B7, d_entropy_d_B0, d_entropy_d_B1, d_entropy_d_B2, &
        d_entropy_d_B3, d_entropy_d_B4, d_entropy_d_B5, d_entropy_d_B6, d_entropy_d_B7, d_heat_capacity_d_B0, &
        d_heat_capacity_d_B1, d_heat_capacity_d_B2, d_heat_capacity_d_B3, d_heat_capacity_d_B4, &
        d_heat_capacity_d_B5, d_heat_capacity_d_B6, d_heat_capacity_d_B7, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*log_t*t_2, same(t_2, 0.0_dp))
    theta = 1000.0_dp*inverse_T
    theta_pow2 = theta*theta
    theta_pow3 = theta*theta_pow2
    theta_pow4 = theta_pow2*theta_pow2
    theta_pow5 = theta*theta_pow4
    theta_pow6 = theta_pow3*theta_pow3
    dt_dT = -inverse_Tc
    T_powm2 = inverse_T*inverse_T
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t_2, &
        same(t_2, 0.0_dp))
    dtheta_dT = -1000.0_dp*T_powm2
    d2ln_k_dT_dB3 = 2.0_dp*dtheta_dT*theta
    d2ln_k_dT_dB4 = 3.0_dp*dtheta_dT*theta_pow2
    d2ln_k_dT_dB5 = 4.0_dp*dtheta_dT*theta_pow3
    d2ln_k_dT_dB6 = 5.0_dp*dtheta_dT*theta_pow4
    d2ln_k_dT_dB7 = 6.0_dp*dtheta_dT*theta_pow5
    dt_dT_pow2 = dt_dT*dt_dT
    T_powm3 = T_powm2*inverse_T
    d2divergent_dT2 = merge(0.0_dp, Tc*dt_dT_pow2*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    d2theta_dT2 = 2000.0_dp*T_powm3
    dtheta_dT_pow2 = dtheta_dT*dtheta_dT
    d3ln_k_dT2_dB3 = 2.0_dp*dtheta_dT_pow2 + 2.0_dp*d2theta_dT2*theta
    d3ln_k_dT2_dB4 = 3.0_dp*d2theta_dT2*theta_pow2 + 6.0_dp*dtheta_dT_pow2*theta
    d3ln_k_dT2_dB5 = 4.0_dp*d2theta_dT2*theta_pow3 + 12.0_dp*dtheta_dT_pow2*theta_pow2
    d3ln_k_dT2_dB6 = 5.0_dp*d2theta_dT2*theta_pow4 + 20.0_dp*dtheta_dT_pow2*theta_pow3
    d3ln_k_dT2_dB7 = 6.0_dp*d2theta_dT2*theta_pow5 + 30.0_dp*dtheta_dT_pow2*theta_pow4
    R = 8.31446261815324_dp
    dgibbs_dB0 = R*divergent*T
    dgibbs_dB1 = R*T
    dgibbs_dB2 = R*theta*T
    dgibbs_dB3 = R*theta_pow2*T
    dgibbs_dB4 = R*theta_pow3*T
    dgibbs_dB5 = R*theta_pow4*T
    dgibbs_dB6 = R*theta_pow5*T
    dgibbs_dB7 = R*theta_pow6*T
    T_pow2 = T*T
    denthalpy_dB0 = -R*T_pow2*ddivergent_dT
    denthalpy_dB2 = -R*T_pow2*dtheta_dT
    denthalpy_dB3 = -R*T_pow2*d2ln_k_dT_dB3
    denthalpy_dB4 = -R*T_pow2*d2ln_k_dT_dB4
    denthalpy_dB5 = -R*T_pow2*d2ln_k_dT_dB5
    denthalpy_dB6 = -R*T_pow2*d2ln_k_dT_dB6
    denthalpy_dB7 = -R*T_pow2*d2ln_k_dT_dB7
    dentropy_dB0 = -R*divergent - R*ddivergent_dT*T
    dentropy_dB1 = -R
    dentropy_dB2 = -R*theta - R*dtheta_dT*T
    dentropy_dB3 = -R*theta_pow2 - R*d2ln_k_dT_dB3*T
    dentropy_dB4 = -R*theta_pow3 - R*d2ln_k_dT_dB4*T
    dentropy_dB5 = -R*theta_pow4 - R*d2ln_k_dT_dB5*T
    dentropy_dB6 = -R*theta_pow5 - R*d2ln_k_dT_dB6*T
    dentropy_dB7 = -R*theta_pow6 - R*d2ln_k_dT_dB7*T
    dheat_capacity_dB0 = -R*T_pow2*d2divergent_dT2 - 2.0_dp*R*ddivergent_dT*T
    dheat_capacity_dB2 = -R*T_pow2*d2theta_dT2 - 2.0_dp*R*dtheta_dT*T
    dheat_capacity_dB3 = -R*T_pow2*d3ln_k_dT2_dB3 - 2.0_dp*R*d2ln_k_dT_dB3*T
    dheat_capacity_dB4 = -R*T_pow2*d3ln_k_dT2_dB4 - 2.0_dp*R*d2ln_k_dT_dB4*T
    dheat_capacity_dB5 = -R*T_pow2*d3ln_k_dT2_dB5 - 2.0_dp*R*d2ln_k_dT_dB5*T
    dheat_capacity_dB6 = -R*T_pow2*d3ln_k_dT2_dB6 - 2.0_dp*R*d2ln_k_dT_dB6*T
    dheat_capacity_dB7 = -R*T_pow2*d3ln_k_dT2_dB7 - 2.0_dp*R*d2ln_k_dT_dB7*T
    d_ln_k_d_B0 = divergent
    d_ln_k_d_B1 = 1.0_dp
    d_ln_k_d_B2 = theta
    d_ln_k_d_B3 = theta_pow2
    d_ln_k_d_B4 = theta_pow3
    d_ln_k_d_B5 = theta_pow4
    d_ln_k_d_B6 = theta_pow5
    d_ln_k_d_B7 = theta_pow6
    d_dlnk_dT_d_B0 = ddivergent_dT
    d_dlnk_dT_d_B1 = 0.0_dp
    d_dlnk_dT_d_B2 = dtheta_dT
    d_dlnk_dT_d_B3 = d2ln_k_dT_dB3
    d_dlnk_dT_d_B4 = d2ln_k_dT_dB4
    d_dlnk_dT_d_B5 = d2ln_k_dT_dB5
    d_dlnk_dT_d_B6 = d2ln_k_dT_dB6
    d_dlnk_dT_d_B7 = d2ln_k_dT_dB7
    d_d2lnk_dT2_d_B0 = d2divergent_dT2
    d_d2lnk_dT2_d_B1 = 0.0_dp
    d_d2lnk_dT2_d_B2 = d2theta_dT2
    d_d2lnk_dT2_d_B3 = d3ln_k_dT2_dB3
    d_d2lnk_dT2_d_B4 = d3ln_k_dT2_dB4
    d_d2lnk_dT2_d_B5 = d3ln_k_dT2_dB5
    d_d2lnk_dT2_d_B6 = d3ln_k_dT2_dB6
    d_d2lnk_dT2_d_B7 = d3ln_k_dT2_dB7
    d_gibbs_d_B0 = dgibbs_dB0
    d_gibbs_d_B1 = dgibbs_dB1
    d_gibbs_d_B2 = dgibbs_dB2
    d_gibbs_d_B3 = dgibbs_dB3
    d_gibbs_d_B4 = dgibbs_dB4
    d_gibbs_d_B5 = dgibbs_dB5
    d_gibbs_d_B6 = dgibbs_dB6
    d_gibbs_d_B7 = dgibbs_dB7
    d_enthalpy_d_B0 = denthalpy_dB0
    d_enthalpy_d_B1 = 0.0_dp
    d_enthalpy_d_B2 = denthalpy_dB2
    d_enthalpy_d_B3 = denthalpy_dB3
    d_enthalpy_d_B4 = denthalpy_dB4
    d_enthalpy_d_B5 = denthalpy_dB5
    d_enthalpy_d_B6 = denthalpy_dB6
    d_enthalpy_d_B7 = denthalpy_dB7
    d_entropy_d_B0 = dentropy_dB0
    d_entropy_d_B1 = dentropy_dB1
    d_entropy_d_B2 = dentropy_dB2
    d_entropy_d_B3 = dentropy_dB3
    d_entropy_d_B4 = dentropy_dB4
    d_entropy_d_B5 = dentropy_dB5
    d_entropy_d_B6 = dentropy_dB6
    d_entropy_d_B7 = dentropy_dB7
    d_heat_capacity_d_B0 = dheat_capacity_dB0
    d_heat_capacity_d_B1 = 0.0_dp
    d_heat_capacity_d_B2 = dheat_capacity_dB2
    d_heat_capacity_d_B3 = dheat_capacity_dB3
    d_heat_capacity_d_B4 = dheat_capacity_dB4
    d_heat_capacity_d_B5 = dheat_capacity_dB5
    d_heat_capacity_d_B6 = dheat_capacity_dB6
    d_heat_capacity_d_B7 = dheat_capacity_dB7
    in_range = 1.0_dp

    if (present(d_ln_k_d_B0_out)) d_ln_k_d_B0_out = d_ln_k_d_B0
    if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = d_ln_k_d_B1
    if (present(d_ln_k_d_B2_out)) d_ln_k_d_B2_out = d_ln_k_d_B2
    if (present(d_ln_k_d_B3_out)) d_ln_k_d_B3_out = d_ln_k_d_B3
    if (present(d_ln_k_d_B4_out)) d_ln_k_d_B4_out = d_ln_k_d_B4
    if (present(d_ln_k_d_B5_out)) d_ln_k_d_B5_out = d_ln_k_d_B5
    if (present(d_ln_k_d_B6_out)) d_ln_k_d_B6_out = d_ln_k_d_B6
    if (present(d_ln_k_d_B7_out)) d_ln_k_d_B7_out = d_ln_k_d_B7
    if (present(d_dlnk_dT_d_B0_out)) d_dlnk_dT_d_B0_out = d_dlnk_dT_d_B0
    if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = d_dlnk_dT_d_B1
    if (present(d_dlnk_dT_d_B2_out)) d_dlnk_dT_d_B2_out = d_dlnk_dT_d_B2
    if (present(d_dlnk_dT_d_B3_out)) d_dlnk_dT_d_B3_out = d_dlnk_dT_d_B3
    if (present(d_dlnk_dT_d_B4_out)) d_dlnk_dT_d_B4_out = d_dlnk_dT_d_B4
    if (present(d_dlnk_dT_d_B5_out)) d_dlnk_dT_d_B5_out = d_dlnk_dT_d_B5
    if (present(d_dlnk_dT_d_B6_out)) d_dlnk_dT_d_B6_out = d_dlnk_dT_d_B6
    if (present(d_dlnk_dT_d_B7_out)) d_dlnk_dT_d_B7_out = d_dlnk_dT_d_B7
    if (present(d_d2lnk_dT2_d_B0_out)) d_d2lnk_dT2_d_B0_out = d_d2lnk_dT2_d_B0
    if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = d_d2lnk_dT2_d_B1
    if (present(d_d2lnk_dT2_d_B2_out)) d_d2lnk_dT2_d_B2_out = d_d2lnk_dT2_d_B2
    if (present(d_d2lnk_dT2_d_B3_out)) d_d2lnk_dT2_d_B3_out = d_d2lnk_dT2_d_B3
    if (present(d_d2lnk_dT2_d_B4_out)) d_d2lnk_dT2_d_B4_out = d_d2lnk_dT2_d_B4
    if (present(d_d2lnk_dT2_d_B5_out)) d_d2lnk_dT2_d_B5_out = d_d2lnk_dT2_d_B5
    if (present(d_d2lnk_dT2_d_B6_out)) d_d2lnk_dT2_d_B6_out = d_d2lnk_dT2_d_B6
    if (present(d_d2lnk_dT2_d_B7_out)) d_d2lnk_dT2_d_B7_out = d_d2lnk_dT2_d_B7
    if (present(d_gibbs_d_B0_out)) d_gibbs_d_B0_out = d_gibbs_d_B0
    if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = d_gibbs_d_B1
    if (present(d_gibbs_d_B2_out)) d_gibbs_d_B2_out = d_gibbs_d_B2
    if (present(d_gibbs_d_B3_out)) d_gibbs_d_B3_out = d_gibbs_d_B3
    if (present(d_gibbs_d_B4_out)) d_gibbs_d_B4_out = d_gibbs_d_B4
    if (present(d_gibbs_d_B5_out)) d_gibbs_d_B5_out = d_gibbs_d_B5
    if (present(d_gibbs_d_B6_out)) d_gibbs_d_B6_out = d_gibbs_d_B6
    if (present(d_gibbs_d_B7_out)) d_gibbs_d_B7_out = d_gibbs_d_B7
    if (present(d_enthalpy_d_B0_out)) d_enthalpy_d_B0_out = d_enthalpy_d_B0
    if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = d_enthalpy_d_B1
    if (present(d_enthalpy_d_B2_out)) d_enthalpy_d_B2_out = d_enthalpy_d_B2
    if (present(d_enthalpy_d_B3_out)) d_enthalpy_d_B3_out = d_enthalpy_d_B3
    if (present(d_enthalpy_d_B4_out)) d_enthalpy_d_B4_out = d_enthalpy_d_B4
    if (present(d_enthalpy_d_B5_out)) d_enthalpy_d_B5_out = d_enthalpy_d_B5
    if (present(d_enthalpy_d_B6_out)) d_enthalpy_d_B6_out = d_enthalpy_d_B6
    if (present(d_enthalpy_d_B7_out)) d_enthalpy_d_B7_out = d_enthalpy_d_B7
    if (present(d_entropy_d_B0_out)) d_entropy_d_B0_out = d_entropy_d_B0
    if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = d_entropy_d_B1
    if (present(d_entropy_d_B2_out)) d_entropy_d_B2_out = d_entropy_d_B2
    if (present(d_entropy_d_B3_out)) d_entropy_d_B3_out = d_entropy_d_B3
    if (present(d_entropy_d_B4_out)) d_entropy_d_B4_out = d_entropy_d_B4
    if (present(d_entropy_d_B5_out)) d_entropy_d_B5_out = d_entropy_d_B5
    if (present(d_entropy_d_B6_out)) d_entropy_d_B6_out = d_entropy_d_B6
    if (present(d_entropy_d_B7_out)) d_entropy_d_B7_out = d_entropy_d_B7
    if (present(d_heat_capacity_d_B0_out)) d_heat_capacity_d_B0_out = d_heat_capacity_d_B0
    if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = d_heat_capacity_d_B1
    if (present(d_heat_capacity_d_B2_out)) d_heat_capacity_d_B2_out = d_heat_capacity_d_B2
    if (present(d_heat_capacity_d_B3_out)) d_heat_capacity_d_B3_out = d_heat_capacity_d_B3
    if (present(d_heat_capacity_d_B4_out)) d_heat_capacity_d_B4_out = d_heat_capacity_d_B4
    if (present(d_heat_capacity_d_B5_out)) d_heat_capacity_d_B5_out = d_heat_capacity_d_B5
    if (present(d_heat_capacity_d_B6_out)) d_heat_capacity_d_B6_out = d_heat_capacity_d_B6
    if (present(d_heat_capacity_d_B7_out)) d_heat_capacity_d_B7_out = d_heat_capacity_d_B7
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_B0))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B0) .or. missing(B1) .or. missing(B2) .or. &
        missing(B3) .or. missing(B4) .or. missing(B5) .or. missing(B6) .or. missing(B7)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, T_powm2, p3, T_powm3, dp3_dT, T_powm4, d2p3_dT2, R, P_standard, terms, gibbs_2, &
        T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0_dp*T_powm3*A2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*T_powm3*A1 + 6.0_dp*T_powm4*A2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = p3 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dp3_dT
    entropy_2 = -R*terms - R*dp3_dT*T
    heat_capacity_2 = -R*T_pow2*d2p3_dT2 - 2.0_dp*R*dp3_dT*T
    ln_k = p3
    dlnk_dT = dp3_dT
    d2lnk_dT2 = d2p3_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A0) .or. missing(A1) .or. missing(A2)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: dp3_dA1, T_powm2, d2p3_dT_dA1, T_powm3, d2p3_dT_dA2, d3p3_dT2_dA1, T_powm4, d3p3_dT2_dA2, R, &
        dgibbs_dA0, dgibbs_dA1, dgibbs_dA2, T_pow2, denthalpy_dA1, denthalpy_dA2, dentropy_dA0, dentropy_dA1, &
        dentropy_dA2, dheat_capacity_dA1, dheat_capacity_dA2, d_ln_k_d_A0, d_ln_k_d_A1, d_ln_k_d_A2, &
        d_dlnk_dT_d_A0, d_dlnk_dT_d_A1, d_dlnk_dT_d_A2, d_d2lnk_dT2_d_A0, d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, &
        d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, d_enthalpy_d_A0, d_enthalpy_d_A1, d_enthalpy_d_A2, &
        d_entropy_d_A0, d_entropy_d_A1, d_entropy_d_A2, d_heat_capacity_d_A0, d_heat_capacity_d_A1, &
        d_heat_capacity_d_A2, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    dp3_dA1 = 1.0_dp/T
    T_powm2 = dp3_dA1*dp3_dA1
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0_dp*T_powm3
    d3p3_dT2_dA1 = 2.0_dp*T_powm3
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0_dp*T_powm4
    R = 8.31446261815324_dp
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0_dp*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0_dp*R*d2p3_dT_dA2*T
    d_ln_k_d_A0 = 1.0_dp
    d_ln_k_d_A1 = dp3_dA1
    d_ln_k_d_A2 = T_powm2
    d_dlnk_dT_d_A0 = 0.0_dp
    d_dlnk_dT_d_A1 = d2p3_dT_dA1
    d_dlnk_dT_d_A2 = d2p3_dT_dA2
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A1 = d3p3_dT2_dA1
    d_d2lnk_dT2_d_A2 = d3p3_dT2_dA2
    d_gibbs_d_A0 = dgibbs_dA0
    d_gibbs_d_A1 = dgibbs_dA1
    d_gibbs_d_A2 = dgibbs_dA2
    d_enthalpy_d_A0 = 0.0_dp
    d_enthalpy_d_A1 = denthalpy_dA1
    d_enthalpy_d_A2 = denthalpy_dA2
    d_entropy_d_A0 = dentropy_dA0
    d_entropy_d_A1 = dentropy_dA1
    d_entropy_d_A2 = dentropy_dA2
    d_heat_capacity_d_A0 = 0.0_dp
    d_heat_capacity_d_A1 = dheat_capacity_dA1
    d_heat_capacity_d_A2 = dheat_capacity_dA2
    in_range = 1.0_dp

    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = d_ln_k_d_A2
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = d_gibbs_d_A2
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = d_enthalpy_d_A2
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = d_entropy_d_A2
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = d_heat_capacity_d_A2
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A0))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A0) .or. missing(A1) .or. missing(A2)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, inverse_Tc, t_2, inverse_T, log_t, divergent, T_powm2, p3, ln_k_2, dt_dT, ddivergent_dT, &
        T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, d2divergent_dT2, T_powm4, d2p3_dT2, d2ln_k_dT2, R, P_standard, &
        terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, &
        enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    inverse_T = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*inverse_T*log_t*t_2, same(t_2, 0.0_dp))
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    ln_k_2 = divergent*b + p3
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dt_dT*inverse_T + Tc*dt_dT*inverse_T*log_t - T_powm2*Tc*log_t*t_2, &
        same(t_2, 0.0_dp))
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0_dp*T_powm3*A2
    dln_k_dT = ddivergent_dT*b + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = merge(0.0_dp, Tc*dt_dT_pow2*inverse_T/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*T_powm3*A1 + 6.0_dp*T_powm4*A2
    d2ln_k_dT2 = d2divergent_dT2*b + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(b) .or. missing(A0) .or. missing(A1) .or. &
        missing(A2)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, inverse_Tc, t_2, dp3_dA1, log_t, divergent, T_powm2, dt_dT, ddivergent_dT, d2p3_dT_dA1, &
        T_powm3, d2p3_dT_dA2, dt_dT_pow2, d2divergent_dT2, d3p3_dT2_dA1, T_powm4, d3p3_dT2_dA2, R, dgibbs_db, &
        dgibbs_dA0, dgibbs_dA1, dgibbs_dA2, T_pow2, denthalpy_db, denthalpy_dA1, denthalpy_dA2, dentropy_db, &
        dentropy_dA0, dentropy_dA1, dentropy_dA2, dheat_capacity_db, dheat_capacity_dA1, dheat_capacity_dA2, &
        d_ln_k_d_b, d_ln_k_d_A0, d_ln_k_d_A1, d_ln_k_d_A2, d_dlnk_dT_d_b, d_dlnk_dT_d_A0, d_dlnk_dT_d_A1, &
        d_dlnk_dT_d_A2, d_d2lnk_dT2_d_b, d_d2lnk_dT2_d_A0, d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, d_gibbs_d_b, &
        d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, d_enthalpy_d_b, d_enthalpy_d_A0, d_enthalpy_d_A1, &
        d_enthalpy_d_A2, d_entropy_d_b, d_entropy_d_A0, d_entropy_d_A1, d_entropy_d_A2, d_heat_capacity_d_b, &
        d_heat_capacity_d_A0, d_heat_capacity_d_A1, d_heat_capacity_d_A2, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    dp3_dA1 = 1.0_dp/T
    log_t = log(t_2)
    divergent = merge(0.0_dp, Tc*dp3_dA1*log_t*t_2, same(t_2, 0.0_dp))
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    ddivergent_dT = merge(0.0_dp, Tc*dp3_dA1*dt_dT + Tc*dp3_dA1*dt_dT*log_t - T_powm2*Tc*log_t*t_2, same(t_2, &
        0.0_dp))
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0_dp*T_powm3
    dt_dT_pow2 = dt_dT*dt_dT
    d2divergent_dT2 = merge(0.0_dp, Tc*dp3_dA1*dt_dT_pow2/t_2 - 2.0_dp*T_powm2*Tc*dt_dT - &
        2.0_dp*T_powm2*Tc*dt_dT*log_t + 2.0_dp*T_powm3*Tc*log_t*t_2, same(t_2, 0.0_dp))
    d3p3_dT2_dA1 = 2.0_dp*T_powm3
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0_dp*T_powm4
    R = 8.31446261815324_dp
    dgibbs_db = R*divergent*T
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_db = -R*T_pow2*ddivergent_dT
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_db = -R*divergent - R*ddivergent_dT*T
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_db = -R*T_pow2*d2divergent_dT2 - 2.0_dp*R*ddivergent_dT*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0_dp*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0_dp*R*d2p3_dT_dA2*T
    d_ln_k_d_b = divergent
    d_ln_k_d_A0 = 1.0_dp
    d_ln_k_d_A1 = dp3_dA1
    d_ln_k_d_A2 = T_powm2
    d_dlnk_dT_d_b = ddivergent_dT
    d_dlnk_dT_d_A0 = 0.0_dp
    d_dlnk_dT_d_A1 = d2p3_dT_dA1
    d_dlnk_dT_d_A2 = d2p3_dT_dA2
    d_d2lnk_dT2_d_b = d2divergent_dT2
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A1 = d3p3_dT2_dA1
    d_d2lnk_dT2_d_A2 = d3p3_dT2_dA2
    d_gibbs_d_b = dgibbs_db
    d_gibbs_d_A0 = dgibbs_dA0
    d_gibbs_d_A1 = dgibbs_dA1
    d_gibbs_d_A2 = dgibbs_dA2
    d_enthalpy_d_b = denthalpy_db
    d_enthalpy_d_A0 = 0.0_dp
    d_enthalpy_d_A1 = denthalpy_dA1
    d_enthalpy_d_A2 = denthalpy_dA2
    d_entropy_d_b = dentropy_db
    d_entropy_d_A0 = dentropy_dA0
    d_entropy_d_A1 = dentropy_dA1
    d_entropy_d_A2 = dentropy_dA2
    d_heat_capacity_d_b = dheat_capacity_db
    d_heat_capacity_d_A0 = 0.0_dp
    d_heat_capacity_d_A1 = dheat_capacity_dA1
    d_heat_capacity_d_A2 = dheat_capacity_dA2
    in_range = 1.0_dp

    if (present(d_ln_k_d_b_out)) d_ln_k_d_b_out = d_ln_k_d_b
    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = d_ln_k_d_A2
    if (present(d_dlnk_dT_d_b_out)) d_dlnk_dT_d_b_out = d_dlnk_dT_d_b
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_b_out)) d_d2lnk_dT2_d_b_out = d_d2lnk_dT2_d_b
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_b_out)) d_gibbs_d_b_out = d_gibbs_d_b
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = d_gibbs_d_A2
    if (present(d_enthalpy_d_b_out)) d_enthalpy_d_b_out = d_enthalpy_d_b
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = d_enthalpy_d_A2
    if (present(d_entropy_d_b_out)) d_entropy_d_b_out = d_entropy_d_b
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = d_entropy_d_A2
    if (present(d_heat_capacity_d_b_out)) d_heat_capacity_d_b_out = d_heat_capacity_d_b
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = d_heat_capacity_d_A2
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_b))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(b) .or. missing(A0) .or. missing(A1) .or. &
        missing(A2)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, T_powm2, p3, ln_k_2, dt_dT, inverse_t_2, &
        t_powm0p6667, T_powm3, dp3_dT, dln_k_dT, dt_dT_pow2, t_powm2_2, t_powm1p667, T_powm4, d2p3_dT2, &
        d2ln_k_dT2, R, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, &
        dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    T_powm2 = inverse_T*inverse_T
    p3 = 11.512925464970229_dp + T_powm2*A2 + inverse_T*A1 + A0
    ln_k_2 = inverse_T*t_pow0p3333*B_T + p3
    dt_dT = -inverse_Tc
    inverse_t_2 = 1.0_dp/t_2
    t_powm0p6667 = inverse_t_2*t_pow0p3333
    T_powm3 = T_powm2*inverse_T
    dp3_dT = -T_powm2*A1 - 2.0_dp*T_powm3*A2
    dln_k_dT = 0.3333333333333333_dp*dt_dT*inverse_T*t_powm0p6667*B_T - T_powm2*t_pow0p3333*B_T + dp3_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t_2*inverse_t_2
    t_powm1p667 = t_pow0p3333*t_powm2_2
    T_powm4 = T_powm2*T_powm2
    d2p3_dT2 = 2.0_dp*T_powm3*A1 + 6.0_dp*T_powm4*A2
    d2ln_k_dT2 = 2.0_dp*T_powm3*t_pow0p3333*B_T - 0.6666666666666666_dp*T_powm2*dt_dT*t_powm0p6667*B_T - &
        0.2222222222222222_dp*dt_dT_pow2*inverse_T*t_powm1p667*B_T + d2p3_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B_T) .or. missing(A0) .or. missing(A1) .or. &
        missing(A2)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: dp3_dA1, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, dln_k_dB_T, T_powm2, dt_dT, inverse_t, &
        t_powm0p6667, d2ln_k_dT_dB_T, d2p3_dT_dA1, T_powm3, d2p3_dT_dA2, dt_dT_pow2, t_powm2_2, t_powm1p667, &
        d3ln_k_dT2_dB_T, d3p3_dT2_dA1, T_powm4, d3p3_dT2_dA2, R, dgibbs_dB_T, dgibbs_dA0, dgibbs_dA1, &
        dgibbs_dA2, T_pow2, denthalpy_dB_T, denthalpy_dA1, denthalpy_dA2, dentropy_dB_T, dentropy_dA0, &
        dentropy_dA1, dentropy_dA2, dheat_capacity_dB_T, dheat_capacity_dA1, dheat_capacity_dA2, &
        d_ln_k_d_B_T, d_ln_k_d_A0, d_ln_k_d_A1, d_ln_k_d_A2, d_dlnk_dT_d_B_T, d_dlnk_dT_d_A0, d_dlnk_dT_d_A1, &
        d_dlnk_dT_d_A2, d_d2lnk_dT2_d_B_T, d_d2lnk_dT2_d_A0, d_d2lnk_dT2_d_A1, d_d2lnk_dT2_d_A2, &
        d_gibbs_d_B_T, d_gibbs_d_A0, d_gibbs_d_A1, d_gibbs_d_A2, d_enthalpy_d_B_T, d_enthalpy_d_A0, &
        d_enthalpy_d_A1, d_enthalpy_d_A2, d_entropy_d_B_T, d_entropy_d_A0, d_entropy_d_A1, d_entropy_d_A2, &
        d_heat_capacity_d_B_T, d_heat_capacity_d_A0, d_heat_capacity_d_A1, d_heat_capacity_d_A2, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    dp3_dA1 = 1.0_dp/T
    Tc = TC_OF_2(solvent)
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    dln_k_dB_T = dp3_dA1*t_pow0p3333
    T_powm2 = dp3_dA1*dp3_dA1
    dt_dT = -inverse_Tc
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    d2ln_k_dT_dB_T = 0.3333333333333333_dp*dp3_dA1*dt_dT*t_powm0p6667 - T_powm2*t_pow0p3333
    d2p3_dT_dA1 = -T_powm2
    T_powm3 = T_powm2*dp3_dA1
    d2p3_dT_dA2 = -2.0_dp*T_powm3
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2_2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2_2
    d3ln_k_dT2_dB_T = 2.0_dp*T_powm3*t_pow0p3333 - 0.6666666666666666_dp*T_powm2*dt_dT*t_powm0p6667 - &
        0.2222222222222222_dp*dp3_dA1*dt_dT_pow2*t_powm1p667
    d3p3_dT2_dA1 = 2.0_dp*T_powm3
    T_powm4 = T_powm2*T_powm2
    d3p3_dT2_dA2 = 6.0_dp*T_powm4
    R = 8.31446261815324_dp
    dgibbs_dB_T = R*dln_k_dB_T*T
    dgibbs_dA0 = R*T
    dgibbs_dA1 = R*dp3_dA1*T
    dgibbs_dA2 = R*T_powm2*T
    T_pow2 = T*T
    denthalpy_dB_T = -R*T_pow2*d2ln_k_dT_dB_T
    denthalpy_dA1 = -R*T_pow2*d2p3_dT_dA1
    denthalpy_dA2 = -R*T_pow2*d2p3_dT_dA2
    dentropy_dB_T = -R*dln_k_dB_T - R*d2ln_k_dT_dB_T*T
    dentropy_dA0 = -R
    dentropy_dA1 = -R*dp3_dA1 - R*d2p3_dT_dA1*T
    dentropy_dA2 = -R*T_powm2 - R*d2p3_dT_dA2*T
    dheat_capacity_dB_T = -R*T_pow2*d3ln_k_dT2_dB_T - 2.0_dp*R*d2ln_k_dT_dB_T*T
    dheat_capacity_dA1 = -R*T_pow2*d3p3_dT2_dA1 - 2.0_dp*R*d2p3_dT_dA1*T
    dheat_capacity_dA2 = -R*T_pow2*d3p3_dT2_dA2 - 2.0_dp*R*d2p3_dT_dA2*T
    d_ln_k_d_B_T = dln_k_dB_T
    d_ln_k_d_A0 = 1.0_dp
    d_ln_k_d_A1 = dp3_dA1
    d_ln_k_d_A2 = T_powm2
    d_dlnk_dT_d_B_T = d2ln_k_dT_dB_T
    d_dlnk_dT_d_A0 = 0.0_dp
    d_dlnk_dT_d_A1 = d2p3_dT_dA1
    d_dlnk_dT_d_A2 = d2p3_dT_dA2
    d_d2lnk_dT2_d_B_T = d3ln_k_dT2_dB_T
    d_d2lnk_dT2_d_A0 = 0.0_dp
    d_d2lnk_dT2_d_A1 = d3p3_dT2_dA1
    d_d2lnk_dT2_d_A2 = d3p3_dT2_dA2
    d_gibbs_d_B_T = dgibbs_dB_T
    d_gibbs_d_A0 = dgibbs_dA0
    d_gibbs_d_A1 = dgibbs_dA1
    d_gibbs_d_A2 = dgibbs_dA2
    d_enthalpy_d_B_T = denthalpy_dB_T
    d_enthalpy_d_A0 = 0.0_dp
    d_enthalpy_d_A1 = denthalpy_dA1
    d_enthalpy_d_A2 = denthalpy_dA2
    d_entropy_d_B_T = dentropy_dB_T
    d_entropy_d_A0 = dentropy_dA0
    d_entropy_d_A1 = dentropy_dA1
    d_entropy_d_A2 = dentropy_dA2
    d_heat_capacity_d_B_T = dheat_capacity_dB_T
    d_heat_capacity_d_A0 = 0.0_dp
    d_heat_capacity_d_A1 = dheat_capacity_dA1
    d_heat_capacity_d_A2 = dheat_capacity_dA2
    in_range = 1.0_dp

    if (present(d_ln_k_d_B_T_out)) d_ln_k_d_B_T_out = d_ln_k_d_B_T
    if (present(d_ln_k_d_A0_out)) d_ln_k_d_A0_out = d_ln_k_d_A0
    if (present(d_ln_k_d_A1_out)) d_ln_k_d_A1_out = d_ln_k_d_A1
    if (present(d_ln_k_d_A2_out)) d_ln_k_d_A2_out = d_ln_k_d_A2
    if (present(d_dlnk_dT_d_B_T_out)) d_dlnk_dT_d_B_T_out = d_dlnk_dT_d_B_T
    if (present(d_dlnk_dT_d_A0_out)) d_dlnk_dT_d_A0_out = d_dlnk_dT_d_A0
    if (present(d_dlnk_dT_d_A1_out)) d_dlnk_dT_d_A1_out = d_dlnk_dT_d_A1
    if (present(d_dlnk_dT_d_A2_out)) d_dlnk_dT_d_A2_out = d_dlnk_dT_d_A2
    if (present(d_d2lnk_dT2_d_B_T_out)) d_d2lnk_dT2_d_B_T_out = d_d2lnk_dT2_d_B_T
    if (present(d_d2lnk_dT2_d_A0_out)) d_d2lnk_dT2_d_A0_out = d_d2lnk_dT2_d_A0
    if (present(d_d2lnk_dT2_d_A1_out)) d_d2lnk_dT2_d_A1_out = d_d2lnk_dT2_d_A1
    if (present(d_d2lnk_dT2_d_A2_out)) d_d2lnk_dT2_d_A2_out = d_d2lnk_dT2_d_A2
    if (present(d_gibbs_d_B_T_out)) d_gibbs_d_B_T_out = d_gibbs_d_B_T
    if (present(d_gibbs_d_A0_out)) d_gibbs_d_A0_out = d_gibbs_d_A0
    if (present(d_gibbs_d_A1_out)) d_gibbs_d_A1_out = d_gibbs_d_A1
    if (present(d_gibbs_d_A2_out)) d_gibbs_d_A2_out = d_gibbs_d_A2
    if (present(d_enthalpy_d_B_T_out)) d_enthalpy_d_B_T_out = d_enthalpy_d_B_T
    if (present(d_enthalpy_d_A0_out)) d_enthalpy_d_A0_out = d_enthalpy_d_A0
    if (present(d_enthalpy_d_A1_out)) d_enthalpy_d_A1_out = d_enthalpy_d_A1
    if (present(d_enthalpy_d_A2_out)) d_enthalpy_d_A2_out = d_enthalpy_d_A2
    if (present(d_entropy_d_B_T_out)) d_entropy_d_B_T_out = d_entropy_d_B_T
    if (present(d_entropy_d_A0_out)) d_entropy_d_A0_out = d_entropy_d_A0
    if (present(d_entropy_d_A1_out)) d_entropy_d_A1_out = d_entropy_d_A1
    if (present(d_entropy_d_A2_out)) d_entropy_d_A2_out = d_entropy_d_A2
    if (present(d_heat_capacity_d_B_T_out)) d_heat_capacity_d_B_T_out = d_heat_capacity_d_B_T
    if (present(d_heat_capacity_d_A0_out)) d_heat_capacity_d_A0_out = d_heat_capacity_d_A0
    if (present(d_heat_capacity_d_A1_out)) d_heat_capacity_d_A1_out = d_heat_capacity_d_A1
    if (present(d_heat_capacity_d_A2_out)) d_heat_capacity_d_A2_out = d_heat_capacity_d_A2
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_B_T))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B_T) .or. missing(A0) .or. missing(A1) .or. &
        missing(A2)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, rho_c, Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, dt_dT, t_pow12, t_pow13, t_pow13p33, &
        t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t_2, t_powm0p6667, t_powm0p3333, &
        t_pow6p5, t_pow2p5, dt_dT_pow2, t_pow3p333, t_pow34p67, t_pow12p33, t_powm2, t_powm1p333, &
        t_powm1p667, t_powm0p5, t_pow5p5, density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, &
        d2density_excess_dT2, d2wagner_sum_dT2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, &
        t_pow0p45, t_pow1p45, t_pow3p6, t_pow0p89, t_pow1p89, t_pow10, t_pow11, t_pow11p3, t_pow1p6, &
        t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, t_powm0p11, density_excess_2, wagner_sum_2, &
        ddensity_excess_dT_2, dwagner_sum_dT_2, d2density_excess_dT2_2, d2wagner_sum_dT2_2, t_pow0p34, &
        t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, &
        base_pow2, density_excess_3, wagner_sum_3, ddensity_excess_dT_3, dwagner_sum_dT_3, &
        d2density_excess_dT2_3, d2wagner_sum_dT2_3, rho_c_2, rho_liquid, rho, rho_excess, ln_K_D, Tr, &
        inverse_Tr, ln_Pr_sat, Pc, ln_P_sat, b1, R, RT, exp_ln_Pr_sat, P_sat, inverse_P_sat, V_ideal, &
        inverse_V_ideal, B_star, c2, c2_pow2, dA_over_RT_dA, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T_2, sqrt_Tr1, &
        kappa1, terms, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, A_star, c1, p, p_pow2, p_pow3, c0, &
        c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors, dcubic_dZ, cubic, &
        Z_largest, ln_Z, b2, V, dpacking_dB, packing, base_2, base_3, inverse, attraction, inverse_b1, &
        b1_powm2, inverse_2, inverse_base, base_powm2, terms_2, dattraction_dB, base_4, inverse_3, &
        drepulsion_dB, dF_dB, k12, terms_3, A_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, terms_4, &
        sqrt_alpha2, sqrt_a2, dA_dy2, dF_dA, repulsion, ln_phi2, ln_k_2, T_powm2_2, drho_liquid_dT, drho_dT, &
        dln_K_D_dT, Tr_powm2, dln_Pr_sat_dT, inverse_Z_largest, packing_2, base_5, base_6, inverse_4, &
        V_ideal_powm2, Z_largest_powm2, Z_largest_powm3, ddpacking_dV_dZ, inverse_5, inverse_base_2, &
        base_powm2_2, dpacking_dV, dpacking_dZ, base_powm3, terms_5, terms_6, inverse_base_3, base_powm2_3, &
        ddattraction_dV_dZ, base_7, inverse_6, inverse_base_4, base_powm2_4, ddrepulsion_dV_dZ, ddF_dV_dZ, &
        terms_7, dpressure_dZ, inverse_dpressure_dZ, dattraction_dV, drepulsion_dV, dF_dV, V_ideal_powm3, &
        P_sat_powm2, dP_sat_dT, dV_ideal_dT, ddpacking_dV_dT, dpacking_dT, terms_8, ddattraction_dV_dT, &
        ddrepulsion_dV_dT, T_powm0p5_2, dsqrt_Tr1_dT, sign_2, dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, &
        dA_over_RT_dT, factors_2, ddF_dV_dT, factors_3, terms_9, dpressure_dT, terms_10, dZ_dT, dln_Z_dT, &
        V_powm2, dV_dT, dpacking_dT_2, terms_11, dattraction_dT, ddpacking_dB_dT, base_powm3_2, terms_12, &
        inverse_base_5, base_powm2_5, ddattraction_dB_dT, inverse_base_6, base_powm2_6, ddrepulsion_dB_dT, &
        ddF_dB_dT, d2A_over_RT_dA_dT, ddF_dA_dT, dsqrt_Tr2_dT, sign_3, dsqrt_alpha2_dT, dsqrt_a2_dT, &
        dA_row2_dT, ddA_dy2_dT, drepulsion_dT, dln_phi2_dT, dln_k_dT, d2rho_liquid_dT2, d2rho_dT2, T_powm3, &
        d2ln_K_D_dT2, Tr_powm3, dTr_dT_pow2, d2ln_Pr_sat_dT2, ddpacking_dV_dT_2, dpacking_dT_3, terms_13, &
        ddattraction_dV_dT_2, ddrepulsion_dV_dT_2, ddF_dV_dT_2, V_ideal_powm4, dV_ideal_dT_pow2, &
        dln_Pr_sat_dT_pow2, d2P_sat_dT2, P_sat_powm3, dP_sat_dT_pow2, d2V_ideal_dT2, d2dpacking_dV_dT2, &
        d2packing_dT2, base_powm4, base_powm3_3, d2dattraction_dV_dT2, dsqrt_a1_dT_pow2, T_powm1p5_2
    real(dp) :: d2sqrt_Tr1_dT2, d2sqrt_alpha1_dT2, d2sqrt_a1_dT2, d2A_dT2, RT_powm3, R_pow2, d2A_over_RT_dT2, &
        base_powm3_4, d2drepulsion_dV_dT2, d2dF_dV_dT2, d2pressure_dT2, Z_largest_powm4, d2dpacking_dV_dZ_dT, &
        d2packing_dZ_dT, d2dattraction_dV_dZ_dT, d2drepulsion_dV_dZ_dT, d2dF_dV_dZ_dT, d2pressure_dZ_dT, &
        dpressure_dZ_powm2, d2Z_dT2, dZ_dT_pow2, d2ln_Z_dT2, d2V_dT2, V_powm3, dV_dT_pow2, d2packing_dT2_2, &
        dpacking_dT_pow2, d2attraction_dT2, d2dpacking_dB_dT2, base_powm4_2, base_powm3_5, &
        d2dattraction_dB_dT2, base_powm3_6, d2drepulsion_dB_dT2, d2dF_dB_dT2, d2sqrt_Tr2_dT2, &
        d2sqrt_alpha2_dT2, d2sqrt_a2_dT2, d2A_row2_dT2, d2dA_dy2_dT2, d3A_over_RT_dA_dT2, d2dF_dA_dT2, &
        d2repulsion_dT2, d2ln_phi2_dT2, d2ln_k_dT2, P_standard, terms_14, gibbs_2, T_pow2_2, enthalpy_2, &
        entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, &
        in_range

    if (.not. known(solvent, 98304_int64) .or. .not. known(gas, 13823_int64)) then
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
    rho_c = RHO_C_OF(solvent)
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    if (solvent == GASSOL_H2O) then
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
      sqrt_t = sqrt(t_2)
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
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
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333*t_pow3
      t_pow34p67 = t_pow0p6667*t_pow34
      t_pow12p33 = t_pow0p3333*t_pow12
      t_powm2 = inverse_t_2*inverse_t_2
      t_powm1p333 = t_pow0p6667*t_powm2
      t_powm1p667 = t_pow0p3333*t_powm2
      t_powm0p5 = inverse_t_2*sqrt_t
      t_pow5p5 = sqrt_t*t_pow5
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
          882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
          0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
          0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*dTr_dT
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
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        dt_dT = -dTr_dT
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t_2*t_pow4
        t_pow10 = t_pow5*t_pow5
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t_2 = 1.0_dp/t_2
        t_powm0p626 = inverse_t_2*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t_2*inverse_t_2
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t_2*t_pow0p45
        t_powm0p11 = inverse_t_2*t_pow0p89
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        d2density_excess_dT2_2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
            0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
            86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
      else
        if (solvent == GASSOL_CO2) then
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
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          t_pow1p5 = sqrt_t*t_2
          dt_dT = -dTr_dT
          inverse_t_2 = 1.0_dp/t_2
          t_powm0p5 = inverse_t_2*sqrt_t
          t_powm0p66 = inverse_t_2*t_pow0p34
          base = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
          t_pow3 = t_2*t_pow2
          dt_dT_pow2 = dt_dT*dt_dT
          t_powm2 = inverse_t_2*inverse_t_2
          t_powm1p66 = t_pow0p34*t_powm2
          t_powm0p3333 = inverse_t_2*t_pow0p6667
          t_powm1p5 = sqrt_t*t_powm2
          t_powm0p1667 = inverse_t_2*t_pow0p8333
          base_pow2 = base*base
          density_excess_3 = exp_2 - 1.0_dp
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          ddensity_excess_dT_3 = base*exp_2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          d2density_excess_dT2_3 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + &
              0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2
          d2wagner_sum_dT2_3 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
              39.5947608_dp*dt_dT_pow2*t_pow2
        else
          density_excess_3 = nan
          wagner_sum_3 = nan
          ddensity_excess_dT_3 = 0.0_dp
          dwagner_sum_dT_3 = 0.0_dp
          d2density_excess_dT2_3 = 0.0_dp
          d2wagner_sum_dT2_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        wagner_sum_2 = wagner_sum_3
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        d2density_excess_dT2_2 = d2density_excess_dT2_3
        d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3
      end if
      density_excess = density_excess_2
      wagner_sum = wagner_sum_2
      ddensity_excess_dT = ddensity_excess_dT_2
      dwagner_sum_dT = dwagner_sum_dT_2
      d2density_excess_dT2 = d2density_excess_dT2_2
      d2wagner_sum_dT2 = d2wagner_sum_dT2_2
    end if
    rho_c_2 = RHO_C_OF_2(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    ln_K_D = 2.0_dp*inverse_T*rho_excess*B
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF(solvent)
    ln_P_sat = ln_Pr_sat + log(Pc)
    b1 = B_OF(solvent)
    R = 8.31446261815324_dp
    RT = R*T
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    inverse_P_sat = 1.0_dp/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = b1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    c2_pow2 = c2*c2
    dA_over_RT_dA = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T_2 = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T_2
    kappa1 = KAPPA_OF(solvent)
    terms = (sqrt_Tr1 - 1.0_dp)*kappa1 - 1.0_dp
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
    packing = b1*dpacking_dB
    base_2 = 1.0_dp + 2.414213562373095_dp*packing
    base_3 = 1.0_dp - 0.41421356237309503_dp*packing
    inverse = 1.0_dp/base_3
    attraction = 0.3535533905932738_dp*log(base_2*inverse)
    inverse_b1 = 1.0_dp/b1
    b1_powm2 = inverse_b1*inverse_b1
    inverse_2 = 1.0_dp/base_2
    inverse_base = 1.0_dp/base_3
    base_powm2 = inverse_base*inverse_base
    terms_2 = 2.414213562373095_dp*dpacking_dB*inverse + 0.41421356237309503_dp*base_2*base_powm2*dpacking_dB
    dattraction_dB = 0.3535533905932738_dp*base_3*inverse_2*terms_2
    base_4 = 1.0_dp - packing
    inverse_3 = 1.0_dp/base_4
    drepulsion_dB = dpacking_dB*inverse_3
    dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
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
    dF_dA = -attraction*dA_over_RT_dA*inverse_b1
    repulsion = -log(base_4)
    ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
    ln_k_2 = ln_K_D + ln_P_sat + ln_phi2
    T_powm2_2 = inverse_T*inverse_T
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    drho_dT = 0.001_dp*drho_liquid_dT
    dln_K_D_dT = 2.0_dp*drho_dT*inverse_T*B - 2.0_dp*T_powm2_2*rho_excess*B
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    inverse_Z_largest = 1.0_dp/Z_largest
    packing_2 = b1*inverse_V_ideal*inverse_Z_largest
    base_5 = 1.0_dp - 0.41421356237309503_dp*packing_2
    base_6 = 1.0_dp + 2.414213562373095_dp*packing_2
    inverse_4 = 1.0_dp/base_6
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
    ddpacking_dV_dZ = 2.0_dp*V_ideal_powm2*Z_largest_powm3*b1
    inverse_5 = 1.0_dp/base_5
    inverse_base_2 = 1.0_dp/base_5
    base_powm2_2 = inverse_base_2*inverse_base_2
    dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
    dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
    base_powm3 = base_powm2_2*inverse_base_2
    terms_5 = 2.414213562373095_dp*ddpacking_dV_dZ*inverse_5 + &
        0.41421356237309503_dp*base_6*base_powm2_2*ddpacking_dV_dZ + &
        2.0_dp*base_powm2_2*dpacking_dV*dpacking_dZ + 0.3431457505076198_dp*base_6*base_powm3*dpacking_dV* &
        dpacking_dZ
    terms_6 = 2.414213562373095_dp*dpacking_dV*inverse_5 + &
        0.41421356237309503_dp*base_6*base_powm2_2*dpacking_dV
    inverse_base_3 = 1.0_dp/base_6
    base_powm2_3 = inverse_base_3*inverse_base_3
    ddattraction_dV_dZ = 0.3535533905932738_dp*base_5*inverse_4*terms_5 - &
        0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_6 - 0.8535533905932737_dp*base_5*base_powm2_3* &
        dpacking_dZ*terms_6
    base_7 = 1.0_dp - packing_2
    inverse_6 = 1.0_dp/base_7
    inverse_base_4 = 1.0_dp/base_7
    base_powm2_4 = inverse_base_4*inverse_base_4
    ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
    ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
    terms_7 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
    dpressure_dZ = RT*terms_7
    inverse_dpressure_dZ = 1.0_dp/dpressure_dZ
    dattraction_dV = 0.3535533905932738_dp*base_5*inverse_4*terms_6
    drepulsion_dV = dpacking_dV*inverse_6
    dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
    V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
    P_sat_powm2 = inverse_P_sat*inverse_P_sat
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
    dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
    ddpacking_dV_dT = 2.0_dp*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
    dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
    terms_8 = 2.414213562373095_dp*ddpacking_dV_dT*inverse_5 + &
        0.41421356237309503_dp*base_6*base_powm2_2*ddpacking_dV_dT + &
        2.0_dp*base_powm2_2*dpacking_dT*dpacking_dV + 0.3431457505076198_dp*base_6*base_powm3*dpacking_dT* &
        dpacking_dV
    ddattraction_dV_dT = 0.3535533905932738_dp*base_5*inverse_4*terms_8 - &
        0.14644660940672624_dp*dpacking_dT*inverse_4*terms_6 - 0.8535533905932737_dp*base_5*base_powm2_3* &
        dpacking_dT*terms_6
    ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
    T_powm0p5_2 = inverse_T*sqrt_T_2
    dsqrt_Tr1_dT = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc1
    sign_2 = signum(terms)
    dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*sign_2
    dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
    dA_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
    RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
    dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
    factors_2 = -dA_over_RT_dT*dattraction_dV*inverse_b1
    ddF_dV_dT = ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 + factors_2
    factors_3 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
    terms_9 = factors_3 - ddF_dV_dT
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_9
    terms_10 = dP_sat_dT - dpressure_dT
    dZ_dT = inverse_dpressure_dZ*terms_10
    dln_Z_dT = dZ_dT*inverse_Z_largest
    V_powm2 = dpacking_dB*dpacking_dB
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_dT_2 = -V_powm2*b1*dV_dT
    terms_11 = 2.414213562373095_dp*dpacking_dT_2*inverse + &
        0.41421356237309503_dp*base_2*base_powm2*dpacking_dT_2
    dattraction_dT = 0.3535533905932738_dp*base_3*inverse_2*terms_11
    ddpacking_dB_dT = -V_powm2*dV_dT
    base_powm3_2 = base_powm2*inverse_base
    terms_12 = 2.414213562373095_dp*ddpacking_dB_dT*inverse + &
        0.41421356237309503_dp*base_2*base_powm2*ddpacking_dB_dT + &
        2.0_dp*base_powm2*dpacking_dB*dpacking_dT_2 + 0.3431457505076198_dp*base_2*base_powm3_2*dpacking_dB* &
        dpacking_dT_2
    inverse_base_5 = 1.0_dp/base_2
    base_powm2_5 = inverse_base_5*inverse_base_5
    ddattraction_dB_dT = 0.3535533905932738_dp*base_3*inverse_2*terms_12 - &
        0.14644660940672624_dp*dpacking_dT_2*inverse_2*terms_2 - 0.8535533905932737_dp*base_3*base_powm2_5* &
        dpacking_dT_2*terms_2
    inverse_base_6 = 1.0_dp/base_4
    base_powm2_6 = inverse_base_6*inverse_base_6
    ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
    ddF_dB_dT = A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT - &
        A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 + ddrepulsion_dB_dT
    d2A_over_RT_dA_dT = -R*RT_powm2
    ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dA_over_RT_dA*dattraction_dT*inverse_b1
    dsqrt_Tr2_dT = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc2
    sign_3 = signum(terms_4)
    dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
    dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
    dA_row2_dT = dsqrt_a1_dT*terms_3
    ddA_dy2_dT = 2.0_dp*A_row2*dsqrt_a2_dT + 2.0_dp*dA_row2_dT*sqrt_a2
    drepulsion_dT = dpacking_dT_2*inverse_3
    dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi2_dT
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    T_powm3 = T_powm2_2*inverse_T
    d2ln_K_D_dT2 = 2.0_dp*d2rho_dT2*inverse_T*B - 4.0_dp*T_powm2_2*drho_dT*B + 4.0_dp*T_powm3*rho_excess*B
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    ddpacking_dV_dT_2 = 2.0_dp*V_ideal_powm2*Z_largest_powm3*b1*dZ_dT + ddpacking_dV_dT
    dpacking_dT_3 = dpacking_dT - Z_largest_powm2*b1*dZ_dT*inverse_V_ideal
    terms_13 = 2.414213562373095_dp*ddpacking_dV_dT_2*inverse_5 + 0.41421356237309503_dp*base_6*base_powm2_2* &
        ddpacking_dV_dT_2 + 2.0_dp*base_powm2_2*dpacking_dT_3*dpacking_dV + 0.3431457505076198_dp*base_6* &
        base_powm3*dpacking_dT_3*dpacking_dV
    ddattraction_dV_dT_2 = 0.3535533905932738_dp*base_5*inverse_4*terms_13 - &
        0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_6 - 0.8535533905932737_dp*base_5*base_powm2_3* &
        dpacking_dT_3*terms_6
    ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
    ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - A_over_RT*ddattraction_dV_dT_2*inverse_b1 + factors_2
    V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
    dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
    dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT*dln_Pr_sat_dT
    d2P_sat_dT2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat + Pc*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
    P_sat_powm3 = P_sat_powm2*inverse_P_sat
    dP_sat_dT_pow2 = dP_sat_dT*dP_sat_dT
    d2V_ideal_dT2 = 2.0_dp*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2 - &
        2.0_dp*P_sat_powm2*R*dP_sat_dT
    d2dpacking_dV_dT2 = 2.0_dp*V_ideal_powm3*Z_largest_powm2*b1*d2V_ideal_dT2 - &
        6.0_dp*V_ideal_powm4*Z_largest_powm2*b1*dV_ideal_dT_pow2 - &
        4.0_dp*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT*dZ_dT
    d2packing_dT2 = 2.0_dp*V_ideal_powm3*b1*dV_ideal_dT_pow2*inverse_Z_largest - &
        V_ideal_powm2*b1*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT*dZ_dT
    base_powm4 = base_powm2_2*base_powm2_2
    base_powm3_3 = base_powm2_3*inverse_base_3
    d2dattraction_dV_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dT2*inverse_5 + &
        0.41421356237309503_dp*base_6*base_powm2_2*d2dpacking_dV_dT2 + &
        2.0_dp*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 + &
        2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198_dp*base_6*base_powm3* &
        d2packing_dT2*dpacking_dV + 0.3431457505076198_dp*base_6*base_powm3*ddpacking_dV_dT*dpacking_dT_3 + &
        0.3431457505076198_dp*base_6*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515_dp*base_6* &
        base_powm4*dpacking_dT*dpacking_dT_3*dpacking_dV + 2.4852813742385704_dp*base_powm3*dpacking_dT* &
        dpacking_dT_3*dpacking_dV)*base_5*inverse_4 - 0.14644660940672624_dp*d2packing_dT2*inverse_4*terms_6 &
        - 0.14644660940672624_dp*dpacking_dT*inverse_4*terms_13 - &
        0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_8 - 0.8535533905932737_dp*base_5*base_powm2_3* &
        d2packing_dT2*terms_6 - 0.8535533905932737_dp*base_5*base_powm2_3*dpacking_dT*terms_13 - &
        0.8535533905932737_dp*base_5*base_powm2_3*dpacking_dT_3*terms_8 + 4.121320343559643_dp*base_5* &
        base_powm3_3*dpacking_dT*dpacking_dT_3*terms_6 + 0.7071067811865476_dp*base_powm2_3*dpacking_dT* &
        dpacking_dT_3*terms_6
    dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
    T_powm1p5_2 = T_powm2_2*sqrt_T_2
    d2sqrt_Tr1_dT2 = -0.25_dp*T_powm1p5_2*inverse_sqrt_Tc1
    d2sqrt_alpha1_dT2 = d2sqrt_Tr1_dT2*kappa1*sign_2
    d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
    d2A_dT2 = 2.0_dp*dsqrt_a1_dT_pow2 + 2.0_dp*d2sqrt_a1_dT2*sqrt_a1
    RT_powm3 = RT_powm2*dA_over_RT_dA
    R_pow2 = R*R
    d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0_dp*R*RT_powm2*dA_dT + 2.0_dp*RT_powm3*R_pow2*sqrt_a1_pow2
    base_powm3_4 = base_powm2_4*inverse_base_4
    d2drepulsion_dV_dT2 = d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV + &
        base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT + &
        2.0_dp*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV
    d2dF_dV_dT2 = d2drepulsion_dV_dT2 - A_over_RT*d2dattraction_dV_dT2*inverse_b1 - &
        d2A_over_RT_dT2*dattraction_dV*inverse_b1 - dA_over_RT_dT*ddattraction_dV_dT*inverse_b1 - &
        dA_over_RT_dT*ddattraction_dV_dT_2*inverse_b1
    d2pressure_dT2 = (factors_3 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R + &
        (2.0_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 - &
        V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT + &
        R*terms_9
    Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
    d2dpacking_dV_dZ_dT = -6.0_dp*V_ideal_powm2*Z_largest_powm4*b1*dZ_dT - &
        4.0_dp*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT
    d2packing_dZ_dT = V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT + &
        2.0_dp*Z_largest_powm3*b1*dZ_dT*inverse_V_ideal
    d2dattraction_dV_dZ_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dZ_dT*inverse_5 + &
        0.41421356237309503_dp*base_6*base_powm2_2*d2dpacking_dV_dZ_dT + &
        2.0_dp*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ + &
        2.0_dp*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198_dp*base_6*base_powm3* &
        d2packing_dZ_dT*dpacking_dV + 0.3431457505076198_dp*base_6*base_powm3*ddpacking_dV_dT_2*dpacking_dZ + &
        0.3431457505076198_dp*base_6*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + 0.4264068711928515_dp*base_6* &
        base_powm4*dpacking_dT_3*dpacking_dV*dpacking_dZ + 2.4852813742385704_dp*base_powm3*dpacking_dT_3* &
        dpacking_dV*dpacking_dZ)*base_5*inverse_4 - 0.14644660940672624_dp*d2packing_dZ_dT*inverse_4*terms_6 &
        - 0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_5 - &
        0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_13 - 0.8535533905932737_dp*base_5*base_powm2_3* &
        d2packing_dZ_dT*terms_6 - 0.8535533905932737_dp*base_5*base_powm2_3*dpacking_dT_3*terms_5 - &
        0.8535533905932737_dp*base_5*base_powm2_3*dpacking_dZ*terms_13 + 4.121320343559643_dp*base_5* &
        base_powm3_3*dpacking_dT_3*dpacking_dZ*terms_6 + 0.7071067811865476_dp*base_powm2_3*dpacking_dT_3* &
        dpacking_dZ*terms_6
    d2drepulsion_dV_dZ_dT = d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV + &
        base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 + &
        2.0_dp*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ
    d2dF_dV_dZ_dT = d2drepulsion_dV_dZ_dT - A_over_RT*d2dattraction_dV_dZ_dT*inverse_b1 - &
        dA_over_RT_dT*ddattraction_dV_dZ*inverse_b1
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
    d2packing_dT2_2 = 2.0_dp*V_powm3*b1*dV_dT_pow2 - V_powm2*b1*d2V_dT2
    dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
    d2attraction_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dT2_2*inverse + &
        0.41421356237309503_dp*base_2*base_powm2*d2packing_dT2_2 + 2.0_dp*base_powm2*dpacking_dT_pow2 + &
        0.3431457505076198_dp*base_2*base_powm3_2*dpacking_dT_pow2)*base_3*inverse_2 - &
        0.14644660940672624_dp*dpacking_dT_2*inverse_2*terms_11 - 0.8535533905932737_dp*base_3*base_powm2_5* &
        dpacking_dT_2*terms_11
    d2dpacking_dB_dT2 = 2.0_dp*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
    base_powm4_2 = base_powm2*base_powm2
    base_powm3_5 = base_powm2_5*inverse_base_5
    d2dattraction_dB_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dB_dT2*inverse + &
        0.41421356237309503_dp*base_2*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515_dp*base_2* &
        base_powm4_2*dpacking_dB*dpacking_dT_pow2 + 4.0_dp*base_powm2*ddpacking_dB_dT*dpacking_dT_2 + &
        2.0_dp*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198_dp*base_2*base_powm3_2* &
        d2packing_dT2_2*dpacking_dB + 0.6862915010152396_dp*base_2*base_powm3_2*ddpacking_dB_dT*dpacking_dT_2 &
        + 2.4852813742385704_dp*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base_3*inverse_2 - &
        0.2928932188134525_dp*dpacking_dT_2*inverse_2*terms_12 - &
        0.14644660940672624_dp*d2packing_dT2_2*inverse_2*terms_2 + 4.121320343559643_dp*base_3*base_powm3_5* &
        dpacking_dT_pow2*terms_2 + 0.7071067811865476_dp*base_powm2_5*dpacking_dT_pow2*terms_2 - &
        1.7071067811865475_dp*base_3*base_powm2_5*dpacking_dT_2*terms_12 - 0.8535533905932737_dp*base_3* &
        base_powm2_5*d2packing_dT2_2*terms_2
    base_powm3_6 = base_powm2_6*inverse_base_6
    d2drepulsion_dB_dT2 = d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB + &
        2.0_dp*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0_dp*base_powm3_6*dpacking_dB*dpacking_dT_pow2
    d2dF_dB_dT2 = A_over_RT*b1_powm2*d2attraction_dT2 + attraction*b1_powm2*d2A_over_RT_dT2 - &
        A_over_RT*d2dattraction_dB_dT2*inverse_b1 - d2A_over_RT_dT2*dattraction_dB*inverse_b1 - &
        2.0_dp*dA_over_RT_dT*ddattraction_dB_dT*inverse_b1 + 2.0_dp*b1_powm2*dA_over_RT_dT*dattraction_dT + &
        d2drepulsion_dB_dT2
    d2sqrt_Tr2_dT2 = -0.25_dp*T_powm1p5_2*inverse_sqrt_Tc2
    d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
    d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
    d2A_row2_dT2 = d2sqrt_a1_dT2*terms_3
    d2dA_dy2_dT2 = 2.0_dp*A_row2*d2sqrt_a2_dT2 + 2.0_dp*d2A_row2_dT2*sqrt_a2 + 4.0_dp*dA_row2_dT*dsqrt_a2_dT
    d3A_over_RT_dA_dT2 = 2.0_dp*RT_powm3*R_pow2
    d2dF_dA_dT2 = -attraction*d3A_over_RT_dA_dT2*inverse_b1 - d2attraction_dT2*dA_over_RT_dA*inverse_b1 - &
        2.0_dp*d2A_over_RT_dA_dT*dattraction_dT*inverse_b1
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
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, &
        t_pow35, t_pow35p67, inverse_t_2, t_powm0p6667, t_powm0p3333, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2, t_powm1p333, t_powm1p667, density_excess, ddensity_excess_dT, &
        d2density_excess_dT2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, &
        t_pow10, t_pow11, t_pow11p3, t_pow1p6, t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, &
        density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2, sqrt_t, t_pow0p34, t_pow0p1667, &
        t_pow0p8333, t_pow1p833, exp_2, t_powm0p5, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, &
        base_pow2, density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3, rho_c_2, rho_liquid, rho, &
        rho_excess, dln_K_D_dB, T_powm2_2, drho_liquid_dT, drho_dT, d2ln_K_D_dT_dB, d2rho_liquid_dT2, &
        d2rho_dT2, T_powm3, d3ln_K_D_dT2_dB, R, dgibbs_dB, T_pow2_2, denthalpy_dB, dentropy_dB, &
        dheat_capacity_dB, d_ln_k_d_B, d_dlnk_dT_d_B, d_d2lnk_dT2_d_B, d_gibbs_d_B, d_enthalpy_d_B, &
        d_entropy_d_B, d_heat_capacity_d_B, in_range

    if (.not. known(solvent, 98304_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = nan
      if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = nan
      if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = nan
      if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = nan
      if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = nan
      if (present(d_entropy_d_B_out)) d_entropy_d_B_out = nan
      if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    inverse_T = 1.0_dp/T
    rho_c = RHO_C_OF(solvent)
    if (solvent == GASSOL_H2O) then
      Tc = TC_OF_3(solvent)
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
      dt_dT = -inverse_Tc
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
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333*t_pow3
      t_pow34p67 = t_pow0p6667*t_pow34
      t_pow12p33 = t_pow0p3333*t_pow12
      t_powm2 = inverse_t_2*inverse_t_2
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
    else
      if (solvent == GASSOL_D2O) then
        Tc = TC_OF_3(solvent)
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
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t_2 = 1.0_dp/t_2
        t_powm0p626 = inverse_t_2*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t_2*inverse_t_2
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t_2*t_pow0p45
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        d2density_excess_dT2_2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
            0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
      else
        if (solvent == GASSOL_CO2) then
          Tc = TC_OF_3(solvent)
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
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833)
          dt_dT = -inverse_Tc
          inverse_t_2 = 1.0_dp/t_2
          t_powm0p5 = inverse_t_2*sqrt_t
          t_powm0p66 = inverse_t_2*t_pow0p34
          base = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
          dt_dT_pow2 = dt_dT*dt_dT
          t_powm2 = inverse_t_2*inverse_t_2
          t_powm1p66 = t_pow0p34*t_powm2
          t_powm0p3333 = inverse_t_2*t_pow0p6667
          t_powm1p5 = sqrt_t*t_powm2
          t_powm0p1667 = inverse_t_2*t_pow0p8333
          base_pow2 = base*base
          density_excess_3 = exp_2 - 1.0_dp
          ddensity_excess_dT_3 = base*exp_2
          d2density_excess_dT2_3 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + &
              0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2
        else
          density_excess_3 = nan
          ddensity_excess_dT_3 = 0.0_dp
          d2density_excess_dT2_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        d2density_excess_dT2_2 = d2density_excess_dT2_3
      end if
      density_excess = density_excess_2
      ddensity_excess_dT = ddensity_excess_dT_2
      d2density_excess_dT2 = d2density_excess_dT2_2
    end if
    rho_c_2 = RHO_C_OF_2(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    dln_K_D_dB = 2.0_dp*inverse_T*rho_excess
    T_powm2_2 = inverse_T*inverse_T
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    drho_dT = 0.001_dp*drho_liquid_dT
    d2ln_K_D_dT_dB = 2.0_dp*drho_dT*inverse_T - 2.0_dp*T_powm2_2*rho_excess
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    T_powm3 = T_powm2_2*inverse_T
    d3ln_K_D_dT2_dB = 2.0_dp*d2rho_dT2*inverse_T - 4.0_dp*T_powm2_2*drho_dT + 4.0_dp*T_powm3*rho_excess
    R = 8.31446261815324_dp
    dgibbs_dB = R*dln_K_D_dB*T
    T_pow2_2 = T*T
    denthalpy_dB = -R*T_pow2_2*d2ln_K_D_dT_dB
    dentropy_dB = -R*dln_K_D_dB - R*d2ln_K_D_dT_dB*T
    dheat_capacity_dB = -R*T_pow2_2*d3ln_K_D_dT2_dB - 2.0_dp*R*d2ln_K_D_dT_dB*T
    d_ln_k_d_B = dln_K_D_dB
    d_dlnk_dT_d_B = d2ln_K_D_dT_dB
    d_d2lnk_dT2_d_B = d3ln_K_D_dT2_dB
    d_gibbs_d_B = dgibbs_dB
    d_enthalpy_d_B = denthalpy_dB
    d_entropy_d_B = dentropy_dB
    d_heat_capacity_d_B = dheat_capacity_dB
    in_range = 1.0_dp

    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_B))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(B)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: inverse_T, rho_c, T_powm2, T_powm3, R, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, &
        t_pow1p667, t_pow2, t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, &
        t_pow9, t_pow18, t_pow36, t_pow36p67, Pc, Tc_2, dTr_dT, Tr, inverse_Tr, t_3, t_pow2_2, t_pow4_2, &
        t_pow3_2, sqrt_t, t_pow6_2, t_pow7_2, t_pow7p5, t_pow1p5, t_pow3p5, wagner_sum, ln_Pr_sat, &
        exp_ln_Pr_sat, P_sat, ln_t_2, t_pow0p3333_2, t_pow0p6667_2, t_pow1p667_2, t_pow5_2, t_pow5p333_2, &
        t_pow14_2, t_pow14p33_2, t_pow8_2, t_pow9_2, t_pow18_2, t_pow36_2, t_pow36p67_2, density_excess, &
        rho_c_2, rho_liquid, rho_RT, inverse_rho_RT, delta, exponent, decay, tau, tau_pow2, tau_pow3, &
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
        ddensity_excess_dT, drho_liquid_dT, ddelta_dT, dtau_dT, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2_2, t_powm1p333, t_powm1p667, d2density_excess_dT2, d2rho_liquid_dT2, d2delta_dT2, &
        ddelta_dT_pow2, dtau_dT_pow2, d2tau_dT2, square, sqrt_square, square_pow2, square_pow3, &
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
        tau_factor4_4, polynomial_7, alpha_r, dt_dT_2, t_pow12_2, t_pow13_2, t_pow13p33_2, t_pow4p333_2, &
        t_pow16_2, t_pow17_2, t_pow34_2, t_pow35_2, t_pow35p67_2, inverse_t_3, t_powm0p6667_2, &
        t_powm0p3333_2, t_pow6p5, t_pow2p5, dwagner_sum_dT, Tr_powm2, dln_Pr_sat_dT, dP_sat_dT, drho_RT_dT, &
        rho_RT_powm2, dexponent_dT, ddecay_dT_3, dexponent_dT_2, ddecay_dT_4, dexponent_dT_3, ddecay_dT_5, &
        dexponent_dT_4, ddecay_dT_6, dexponent_dT_5, ddecay_dT_7, dexponent_dT_6, ddecay_dT_8, &
        dtau_factor1_dT, dtau_factor10_dT, dtau_factor11_dT
    real(dp) :: dtau_factor13_dT, dtau_factor15_dT, dtau_factor2_dT, dtau_factor3_dT, dtau_factor4_dT, &
        dtau_factor5_dT, dtau_factor7_dT, dtau_factor9_dT, dpolynomial_dT, dtau_factor1_dT_2, &
        dtau_factor10_dT_2, dtau_factor12_dT, dtau_factor2_dT_2, dtau_factor3_dT_2, dtau_factor4_dT_2, &
        dtau_factor5_dT_2, dtau_factor6_dT, dtau_factor7_dT_2, dtau_factor9_dT_2, dpolynomial_dT_2, &
        tau_pow14, tau_pow15, dtau_factor3_dT_3, tau_pow20, tau_pow21, dtau_factor4_dT_3, dtau_factor5_dT_3, &
        dpolynomial_dT_3, dtau_factor14_dT, dpolynomial_dT_4, tau_pow48, tau_pow49, dtau_factor3_dT_4, &
        tau_pow42, tau_pow43, tau_pow45, dtau_factor6_dT_2, dpolynomial_dT_5, dbell_dT, dbell_dT_2, &
        dtau_factor3_dT_5, dpolynomial_dT_6, tau_powm2, tau_powm1p5, tau_powm0p125, dtau_factor1_dT_3, &
        tau_powm0p25, dtau_factor2_dT_3, tau_powm0p625, dtau_factor3_dT_6, dtau_factor4_dT_4, &
        dpolynomial_dT_7, dalpha_r_dT, dt_dT_pow2_2, t_pow3p333_2, t_pow34p67_2, t_pow12p33_2, t_powm2_3, &
        t_powm1p333_2, t_powm1p667_2, t_powm0p5, t_pow5p5, d2wagner_sum_dT2, Tr_powm3, dTr_dT_pow2, &
        d2ln_Pr_sat_dT2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, d2rho_RT_dT2, drho_RT_dT_pow2, rho_RT_powm3, &
        d2exponent_dT2, dexponent_dT_pow2, d2decay_dT2_3, d2exponent_dT2_2, dexponent_dT_pow2_2, &
        d2decay_dT2_4, d2exponent_dT2_3, dexponent_dT_pow2_3, d2decay_dT2_5, d2exponent_dT2_4, &
        dexponent_dT_pow2_4, d2decay_dT2_6, d2exponent_dT2_5, dexponent_dT_pow2_5, d2decay_dT2_7, &
        d2exponent_dT2_6, dexponent_dT_pow2_6, d2decay_dT2_8, d2tau_factor10_dT2, d2tau_factor11_dT2, &
        d2tau_factor13_dT2, d2tau_factor15_dT2, d2tau_factor1_dT2, d2tau_factor2_dT2, d2tau_factor3_dT2, &
        d2tau_factor4_dT2, d2tau_factor5_dT2, d2tau_factor7_dT2, d2tau_factor9_dT2, d2polynomial_dT2, &
        d2tau_factor10_dT2_2, d2tau_factor12_dT2, d2tau_factor1_dT2_2, d2tau_factor2_dT2_2, &
        d2tau_factor3_dT2_2, d2tau_factor4_dT2_2, d2tau_factor5_dT2_2, d2tau_factor6_dT2, &
        d2tau_factor7_dT2_2, d2tau_factor9_dT2_2, d2polynomial_dT2_2, d2tau_factor3_dT2_3, &
        d2tau_factor4_dT2_3, d2tau_factor5_dT2_3, d2polynomial_dT2_3, d2tau_factor14_dT2, d2polynomial_dT2_4, &
        d2tau_factor3_dT2_4, d2tau_factor6_dT2_2, d2polynomial_dT2_5, d2bell_dT2, d2bell_dT2_2, &
        d2tau_factor3_dT2_5, d2polynomial_dT2_6, tau_powm1p125, tau_powm3, tau_powm2p5, d2tau_factor1_dT2_3, &
        tau_powm1p25, d2tau_factor2_dT2_3, tau_powm1p625, d2tau_factor3_dT2_6, d2tau_factor4_dT2_4, &
        d2polynomial_dT2_7, d2alpha_r_dT2, density_excess_2, ln_f_solvent, ddensity_excess_dT_2, &
        dln_f_solvent_dT, d2density_excess_dT2_2, d2ln_f_solvent_dT2, t_pow0p3, t_pow12p3, t_pow0p6, &
        t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, Pc_2, Tc_3, dTr_dT_2, Tr_2, inverse_Tr_2, t_4, ln_t_3, &
        t_pow0p6_2, t_pow2_3, t_pow3_3, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum_2, ln_Pr_sat_2, &
        exp_ln_Pr_sat_2, P_sat_2, t_pow0p3_2, t_pow6_3, t_pow12_3, t_pow12p3_2, t_pow2p6_2, t_pow0p374_2, &
        t_pow0p45_2, t_pow1p45_2, density_excess_3, rho_c_3, rho_liquid_2, rho_RT_2, inverse_rho_RT_2, &
        delta_3, exponent_7, decay_9, tau_2, ln_tau, tau_pow0p9515, tau_pow2_2, tau_pow3_2, tau_pow3p951, &
        tau_factor1_4, delta_pow2_2, tau_pow0p2, tau_factor2_4, polynomial_8, exponent_8, decay_10, &
        tau_pow0p366, tau_pow2p366, tau_pow0p6, tau_pow4_2, tau_pow4p6, tau_factor1_5, tau_pow0p4644, &
        tau_pow5_2, tau_pow5p464, tau_factor2_5, delta_pow3_2, tau_pow0p159, tau_pow5p159, tau_factor3_7, &
        polynomial_9, delta_offset_2, delta_offset_pow2_2, exponent_9, decay_11, tau_offset_4, &
        tau_offset_pow2_4, bell_3, tau_pow0p4553, tau_pow3p455, tau_factor1_6, polynomial_10, delta_offset_3, &
        delta_offset_pow2_3, exponent_10, decay_12, tau_offset_5, tau_offset_pow2_5, bell_4, tau_pow0p415, &
        tau_pow1p415, tau_factor3_8, polynomial_11, delta_offset_4, delta_offset_pow2_4, exponent_11, &
        decay_13, tau_offset_6, tau_offset_pow2_6, bell_5, tau_pow0p5745, tau_pow1p575, tau_factor1_7, &
        polynomial_12, delta_offset_5, delta_offset_pow2_5, exponent_12, decay_14, tau_offset_7, &
        tau_offset_pow2_7, bell_6, tau_pow0p454, tau_pow3p454, tau_factor3_9, polynomial_13, delta_offset_6, &
        delta_offset_pow2_6, exponent_13, decay_15, tau_offset_8, tau_offset_pow2_8, bell_7, tau_pow0p8106, &
        tau_pow3p811, tau_factor1_8, polynomial_14, delta_offset_7, delta_offset_pow2_7, exponent_14, &
        decay_16, tau_offset_9, tau_offset_pow2_9, bell_8, tau_pow0p895, tau_pow4p895, tau_factor1_9, &
        polynomial_15, delta_offset_8, delta_offset_pow2_8, exponent_15, decay_17, tau_offset_10, &
        tau_offset_pow2_10, bell_9, tau_pow0p43, tau_pow1p43, tau_factor2_6, polynomial_16, delta_offset_9, &
        delta_offset_pow2_9, exponent_16, decay_18, tau_offset_11, tau_offset_pow2_11, bell_10, tau_pow0p587, &
        tau_pow1p587, tau_factor2_7, polynomial_17, delta_offset_10, delta_offset_pow2_10
    real(dp) :: exponent_17, decay_19, tau_offset_12, tau_offset_pow2_12, bell_11, tau_pow0p79, tau_pow3p79, &
        tau_factor2_8, polynomial_18, delta_offset_11, delta_offset_pow2_11, exponent_18, decay_20, &
        tau_offset_13, tau_offset_pow2_13, bell_12, tau_pow0p62, tau_pow2p62, tau_factor1_10, polynomial_19, &
        delta_offset_12, delta_offset_pow2_12, exponent_19, decay_21, tau_offset_14, tau_offset_pow2_14, &
        bell_13, tau_pow0p9, tau_pow1p9, tau_factor1_11, polynomial_20, delta_offset_13, &
        delta_offset_pow2_13, exponent_20, decay_22, tau_offset_15, tau_offset_pow2_15, bell_14, tau_pow0p32, &
        tau_pow4p32, tau_factor1_12, polynomial_21, tau_pow0p9369, tau_pow0p6555, tau_factor1_13, &
        tau_pow0p7017, tau_pow0p561, tau_factor2_9, tau_pow0p0672, tau_pow1p067, tau_factor3_10, &
        delta_pow4_2, tau_factor4_5, polynomial_22, alpha_r_2, t_pow10, t_pow11, t_pow11p3, t_pow1p6, &
        t_powm0p626, dt_dT_3, dwagner_sum_dT_2, Tr_powm2_2, dln_Pr_sat_dT_2, dP_sat_dT_2, t_pow4_3, t_pow5_3, &
        t_pow10_2, t_pow11_2, t_pow11p3_2, t_pow1p6_2, inverse_t_4, t_powm0p626_2, ddensity_excess_dT_3, &
        drho_liquid_dT_2, drho_RT_dT_2, rho_RT_powm2_2, ddelta_dT_3, dexponent_dT_7, ddecay_dT_9, &
        dexponent_dT_8, ddecay_dT_10, dexponent_dT_9, ddecay_dT_11, dexponent_dT_10, ddecay_dT_12, &
        dexponent_dT_11, ddecay_dT_13, dexponent_dT_12, ddecay_dT_14, dexponent_dT_13, ddecay_dT_15, &
        dexponent_dT_14, ddecay_dT_16, dexponent_dT_15, ddecay_dT_17, dexponent_dT_16, ddecay_dT_18, &
        dexponent_dT_17, ddecay_dT_19, dexponent_dT_18, ddecay_dT_20, dexponent_dT_19, ddecay_dT_21, &
        dexponent_dT_20, ddecay_dT_22, dtau_dT_2, tau_pow2p951, dtau_factor1_dT_4, inverse_tau_2, &
        tau_powm0p8, dtau_factor2_dT_4, dpolynomial_dT_8, tau_pow1p366, tau_pow3p6, dtau_factor1_dT_5, &
        tau_pow4p464, dtau_factor2_dT_5, tau_pow4p159, dtau_factor3_dT_7, dpolynomial_dT_9, dbell_dT_3, &
        tau_pow2p455, dtau_factor1_dT_6, dpolynomial_dT_10, dbell_dT_4, dtau_factor3_dT_8, dpolynomial_dT_11, &
        dbell_dT_5, dtau_factor1_dT_7, dpolynomial_dT_12, dbell_dT_6, tau_pow2p454, dtau_factor3_dT_9, &
        dpolynomial_dT_13, dbell_dT_7, tau_pow2p811, dtau_factor1_dT_8, dpolynomial_dT_14, dbell_dT_8, &
        tau_pow3p895, dtau_factor1_dT_9, dpolynomial_dT_15, dbell_dT_9, dtau_factor2_dT_6, dpolynomial_dT_16, &
        dbell_dT_10, dtau_factor2_dT_7, dpolynomial_dT_17, dbell_dT_11, tau_pow2p79, dtau_factor2_dT_8, &
        dpolynomial_dT_18, dbell_dT_12, tau_pow1p62, dtau_factor1_dT_10, dpolynomial_dT_19, dbell_dT_13, &
        dtau_factor1_dT_11, dpolynomial_dT_20, dbell_dT_14, tau_pow3p32, dtau_factor1_dT_12, &
        dpolynomial_dT_21, tau_powm0p0631, tau_powm0p3445, dtau_factor1_dT_13, tau_powm0p2983, tau_powm0p439, &
        dtau_factor2_dT_9, dtau_factor3_dT_10, dtau_factor4_dT_5, dpolynomial_dT_22, dalpha_r_dT_2, &
        t_pow10p3, t_powm1p626, t_powm0p55, dt_dT_pow2_3, t_powm0p11, d2wagner_sum_dT2_2, Tr_powm3_2, &
        dTr_dT_pow2_2, d2ln_Pr_sat_dT2_2, dln_Pr_sat_dT_pow2_2, d2P_sat_dT2_2, t_pow10p3_2, t_powm2_4, &
        t_powm1p626_2, t_powm0p55_2, d2density_excess_dT2_3, d2rho_liquid_dT2_2, d2rho_RT_dT2_2, &
        drho_RT_dT_pow2_2, rho_RT_powm3_2, d2delta_dT2_3, d2exponent_dT2_7, dexponent_dT_pow2_7, &
        d2decay_dT2_9, ddelta_dT_pow2_3, d2exponent_dT2_8, dexponent_dT_pow2_8, d2decay_dT2_10, &
        d2exponent_dT2_9, dexponent_dT_pow2_9, d2decay_dT2_11, d2exponent_dT2_10, dexponent_dT_pow2_10, &
        d2decay_dT2_12, d2exponent_dT2_11, dexponent_dT_pow2_11, d2decay_dT2_13, d2exponent_dT2_12, &
        dexponent_dT_pow2_12, d2decay_dT2_14, d2exponent_dT2_13, dexponent_dT_pow2_13, d2decay_dT2_15, &
        d2exponent_dT2_14, dexponent_dT_pow2_14, d2decay_dT2_16, d2exponent_dT2_15, dexponent_dT_pow2_15, &
        d2decay_dT2_17, d2exponent_dT2_16, dexponent_dT_pow2_16, d2decay_dT2_18, d2exponent_dT2_17, &
        dexponent_dT_pow2_17, d2decay_dT2_19, d2exponent_dT2_18, dexponent_dT_pow2_18, d2decay_dT2_20, &
        d2exponent_dT2_19, dexponent_dT_pow2_19, d2decay_dT2_21, d2exponent_dT2_20, dexponent_dT_pow2_20, &
        d2decay_dT2_22, dtau_dT_pow2_2, tau_pow1p952, d2tau_dT2_2, d2tau_factor1_dT2_4, tau_powm2_2, &
        tau_powm1p8, d2tau_factor2_dT2_4, d2polynomial_dT2_8, tau_pow2p6, d2tau_factor1_dT2_5, tau_pow3p464, &
        d2tau_factor2_dT2_5, tau_pow3p159, d2tau_factor3_dT2_7, d2polynomial_dT2_9, d2bell_dT2_3, &
        tau_pow1p455, d2tau_factor1_dT2_6, d2polynomial_dT2_10, d2bell_dT2_4, tau_powm0p585, &
        d2tau_factor3_dT2_8, d2polynomial_dT2_11, d2bell_dT2_5, tau_powm0p4255, d2tau_factor1_dT2_7, &
        d2polynomial_dT2_12, d2bell_dT2_6, tau_pow1p454, d2tau_factor3_dT2_9, d2polynomial_dT2_13, &
        d2bell_dT2_7, tau_pow1p811, d2tau_factor1_dT2_8, d2polynomial_dT2_14, d2bell_dT2_8, tau_pow2p895, &
        d2tau_factor1_dT2_9, d2polynomial_dT2_15, d2bell_dT2_9, tau_powm0p57, d2tau_factor2_dT2_6, &
        d2polynomial_dT2_16, d2bell_dT2_10, tau_powm0p413, d2tau_factor2_dT2_7, d2polynomial_dT2_17, &
        d2bell_dT2_11, tau_pow1p79, d2tau_factor2_dT2_8, d2polynomial_dT2_18, d2bell_dT2_12, &
        d2tau_factor1_dT2_10, d2polynomial_dT2_19, d2bell_dT2_13, tau_powm0p1, d2tau_factor1_dT2_11, &
        d2polynomial_dT2_20, d2bell_dT2_14, tau_pow2p32, d2tau_factor1_dT2_12, d2polynomial_dT2_21
    real(dp) :: tau_powm1p345, tau_powm1p063, d2tau_factor1_dT2_13, tau_powm1p439, tau_powm1p298, &
        d2tau_factor2_dT2_9, tau_powm0p9328, d2tau_factor3_dT2_10, d2tau_factor4_dT2_5, d2polynomial_dT2_22, &
        d2alpha_r_dT2_2, density_excess_4, ln_f_solvent_2, ddensity_excess_dT_4, dln_f_solvent_dT_2, &
        d2density_excess_dT2_4, d2ln_f_solvent_dT2_2, sqrt_t_2, t_pow0p34, t_pow0p1667, t_pow0p8333, &
        t_pow1p833, exp_2, t_powm0p5_2, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, base_pow2, &
        density_excess_5, ddensity_excess_dT_5, d2density_excess_dT2_5, rho_c_4, rho_liquid_3, rho, &
        rho_excess, rho_excess_pow2, terms, exp_3, ln_k_2, drho_liquid_dT_3, drho_dT, terms_2, dln_k_dT, &
        d2rho_liquid_dT2_3, d2rho_dT2, drho_dT_pow2, d2ln_k_dT2, P_standard, terms_3, gibbs_2, T_pow2_4, &
        enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 98304_int64) .or. .not. known(gas, 131071_int64)) then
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
    rho_c = RHO_C_OF(solvent)
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    R = 8.31446261815324_dp
    if (solvent == GASSOL_H2O) then
      Tc = TC_OF_3(solvent)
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
      Pc = 22064000.0_dp
      Tc_2 = 647.096_dp
      dTr_dT = 1.0_dp/Tc_2
      Tr = dTr_dT*T
      inverse_Tr = 1.0_dp/Tr
      t_3 = (Tc_2 - T)*dTr_dT
      t_pow2_2 = t_3*t_3
      t_pow4_2 = t_pow2_2*t_pow2_2
      t_pow3_2 = t_3*t_pow2_2
      sqrt_t = sqrt(t_3)
      t_pow6_2 = t_pow3_2*t_pow3_2
      t_pow7_2 = t_3*t_pow6_2
      t_pow7p5 = sqrt_t*t_pow7_2
      t_pow1p5 = sqrt_t*t_3
      t_pow3p5 = sqrt_t*t_pow3_2
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_3 - 15.9618719_dp*t_pow4_2 - &
          11.7866497_dp*t_pow3_2 + 1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      ln_Pr_sat = inverse_Tr*wagner_sum
      exp_ln_Pr_sat = exp(ln_Pr_sat)
      P_sat = Pc*exp_ln_Pr_sat
      ln_t_2 = log(t_3)
      t_pow0p3333_2 = exp(0.3333333333333333_dp*ln_t_2)
      t_pow0p6667_2 = t_pow0p3333_2*t_pow0p3333_2
      t_pow1p667_2 = t_3*t_pow0p6667_2
      t_pow5_2 = t_3*t_pow4_2
      t_pow5p333_2 = t_pow0p3333_2*t_pow5_2
      t_pow14_2 = t_pow7_2*t_pow7_2
      t_pow14p33_2 = t_pow0p3333_2*t_pow14_2
      t_pow8_2 = t_pow4_2*t_pow4_2
      t_pow9_2 = t_3*t_pow8_2
      t_pow18_2 = t_pow9_2*t_pow9_2
      t_pow36_2 = t_pow18_2*t_pow18_2
      t_pow36p67_2 = t_pow0p6667_2*t_pow36_2
      density_excess = 1.99274064_dp*t_pow0p3333_2 - 0.510839303_dp*t_pow1p667_2 - 1.75493479_dp*t_pow5p333_2 &
          - 45.5170352_dp*t_pow14p33_2 - 674694.45_dp*t_pow36p67_2 + 1.09965342_dp*t_pow0p6667_2
      rho_c_2 = 17873.727995609_dp
      rho_liquid = (1.0_dp + density_excess)*rho_c_2
      rho_RT = R*rho_liquid*T
      inverse_rho_RT = 1.0_dp/rho_RT
      delta = 5.594803726708093e-05_dp*rho_liquid
      exponent = -delta
      decay = exp(exponent)
      tau = Tc_2*inverse_T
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
      tau_factor3_5 = 31.546140237781_dp*bell*tau - 31.306260323435_dp*bell - &
          2521.3154341695_dp*bell_2*tau_pow4
      polynomial_6 = delta_pow3*tau_factor3_5
      tau_offset_3 = tau - 1.0_dp
      tau_offset_pow2_3 = tau_offset_3*tau_offset_3
      dt_dT = -dTr_dT
      t_pow12 = t_pow6_2*t_pow6_2
      t_pow13 = t_3*t_pow12
      t_pow13p33 = t_pow0p3333_2*t_pow13
      t_pow4p333 = t_pow0p3333_2*t_pow4_2
      t_pow16 = t_pow8_2*t_pow8_2
      t_pow17 = t_3*t_pow16
      t_pow34 = t_pow17*t_pow17
      t_pow35 = t_3*t_pow34
      t_pow35p67 = t_pow0p6667_2*t_pow35
      inverse_t_2 = 1.0_dp/t_3
      t_powm0p6667 = inverse_t_2*t_pow0p3333_2
      t_powm0p3333 = inverse_t_2*t_pow0p6667_2
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667_2 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      drho_liquid_dT = ddensity_excess_dT*rho_c_2
      ddelta_dT = 5.594803726708093e-05_dp*drho_liquid_dT
      dtau_dT = -T_powm2*Tc_2
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333_2*t_pow3_2
      t_pow34p67 = t_pow0p6667_2*t_pow34
      t_pow12p33 = t_pow0p3333_2*t_pow12
      t_powm2_2 = inverse_t_2*inverse_t_2
      t_powm1p333 = t_pow0p6667_2*t_powm2_2
      t_powm1p667 = t_pow0p3333_2*t_powm2_2
      d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
          882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
          0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
          0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
      d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
      d2delta_dT2 = 5.594803726708093e-05_dp*d2rho_liquid_dT2
      ddelta_dT_pow2 = ddelta_dT*ddelta_dT
      dtau_dT_pow2 = dtau_dT*dtau_dT
      d2tau_dT2 = 2.0_dp*T_powm3*Tc_2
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
        d2psi_tau_dT2 = 1960000.0_dp*dtau_dT_pow2*psi_tau*tau_offset_pow2_3 - 1400.0_dp*dtau_dT_pow2*psi_tau &
            - 1400.0_dp*d2tau_dT2*psi_tau*tau_offset_3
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
            0.29749281713448_dp*dcritical_term_dT*dpsi_tau_dT - &
            0.14874640856724_dp*critical_term*d2psi_tau_dT2 - 0.14874640856724_dp*d2critical_term_dT2*psi_tau &
            + 0.31806110878444_dp*critical_term_2*d2psi_tau_dT2_2 + &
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
      dt_dT_2 = -inverse_Tc
      t_pow12_2 = t_pow6*t_pow6
      t_pow13_2 = t_2*t_pow12_2
      t_pow13p33_2 = t_pow0p3333*t_pow13_2
      t_pow4p333_2 = t_pow0p3333*t_pow4
      t_pow16_2 = t_pow8*t_pow8
      t_pow17_2 = t_2*t_pow16_2
      t_pow34_2 = t_pow17_2*t_pow17_2
      t_pow35_2 = t_2*t_pow34_2
      t_pow35p67_2 = t_pow0p6667*t_pow35_2
      inverse_t_3 = 1.0_dp/t_2
      t_powm0p6667_2 = inverse_t_3*t_pow0p3333
      t_powm0p3333_2 = inverse_t_3*t_pow0p6667
      t_pow6p5 = sqrt_t*t_pow6_2
      t_pow2p5 = sqrt_t*t_pow2_2
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2_2 - &
          63.8474876_dp*dt_dT*t_pow3_2 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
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
          delta_pow7*dtau_factor7_dT_2 + delta_pow9*dtau_factor9_dT_2 + 2.0_dp*ddelta_dT*delta*tau_factor2_2 &
          + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_2 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_2 + &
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
          delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_3 &
          + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_4
      dalpha_r_dT = ddecay_dT_3*polynomial + ddecay_dT_4*polynomial_2 + ddecay_dT_5*polynomial_3 + &
          ddecay_dT_6*polynomial_4 + ddecay_dT_7*polynomial_5 + ddecay_dT_8*polynomial_6 + &
          decay*dpolynomial_dT + decay_2*dpolynomial_dT_2 + decay_3*dpolynomial_dT_3 + &
          decay_4*dpolynomial_dT_4 + decay_5*dpolynomial_dT_5 + decay_6*dpolynomial_dT_6 + dcritical_terms_dT &
          + dpolynomial_dT_7
      dt_dT_pow2_2 = dt_dT_2*dt_dT_2
      t_pow3p333_2 = t_pow0p3333*t_pow3
      t_pow34p67_2 = t_pow0p6667*t_pow34_2
      t_pow12p33_2 = t_pow0p3333*t_pow12_2
      t_powm2_3 = inverse_t_3*inverse_t_3
      t_powm1p333_2 = t_pow0p6667*t_powm2_3
      t_powm1p667_2 = t_pow0p3333*t_powm2_3
      t_powm0p5 = inverse_t_2*sqrt_t
      t_pow5p5 = sqrt_t*t_pow5_2
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2_2 - &
          70.7198982_dp*dt_dT_pow2*t_3 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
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
          d2tau_factor9_dT2*delta_pow9 + 2.0_dp*ddelta_dT*dtau_factor1_dT + 2.0_dp*ddelta_dT_pow2*tau_factor2 &
          + 2.0_dp*d2delta_dT2*delta*tau_factor2 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3 + &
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
          110.0_dp*ddelta_dT_pow2*delta_pow9*tau_factor11 + 156.0_dp*ddelta_dT_pow2*delta_pow11*tau_factor13 &
          + 210.0_dp*ddelta_dT_pow2*delta_pow13*tau_factor15
      d2tau_factor10_dT2_2 = 0.059866715938623_dp*dtau_dT_pow2*tau_pow4 + &
          0.0119733431877246_dp*d2tau_dT2*tau_pow5 + 0.01142662199339304_dp*dtau_dT_pow2*tau_pow7 + &
          0.00142832774917413_dp*d2tau_dT2*tau_pow8
      d2tau_factor12_dT2 = -0.00091775982718168_dp*dtau_dT_pow2*tau_pow6 - &
          0.00013110854674024_dp*d2tau_dT2*tau_pow7
      d2tau_factor1_dT2_2 = -4.53331238175144_dp*dtau_dT_pow2*tau_pow5 - &
          0.75555206362524_dp*d2tau_dT2*tau_pow6
      d2tau_factor2_dT2_2 = 0.017611491008752_dp*d2tau_dT2 - 36.2229027871752_dp*dtau_dT_pow2*tau_pow8 - &
          4.0247669763528_dp*d2tau_dT2*tau_pow9 + 15.93525252063312_dp*dtau_dT_pow2*tau_pow7 + &
          1.99190656507914_dp*d2tau_dT2*tau_pow8
      d2tau_factor3_dT2_2 = 5.8083399985759_dp*d2tau_dT2*tau_pow9 + 52.2750599871831_dp*dtau_dT_pow2*tau_pow8
      d2tau_factor4_dT2_2 = 0.0299814881944836_dp*dtau_dT_pow2*tau - &
          66.8843367393069_dp*dtau_dT_pow2*tau_pow8 - 1.317065429927058_dp*dtau_dT_pow2*tau_pow5 - &
          0.219510904987843_dp*d2tau_dT2*tau_pow6 - 7.4315929710341_dp*d2tau_dT2*tau_pow9 + &
          0.0149907440972418_dp*d2tau_dT2*tau_pow2
      d2tau_factor5_dT2_2 = 4.780732991548_dp*d2tau_dT2*tau_pow9 + 43.026596923932_dp*dtau_dT_pow2*tau_pow8
      d2tau_factor6_dT2 = 0.61583822687844_dp*dtau_dT_pow2*tau_pow4 - &
          12.2727915993087_dp*dtau_dT_pow2*tau_pow8 - 1.3636435110343_dp*d2tau_dT2*tau_pow9 + &
          0.123167645375688_dp*d2tau_dT2*tau_pow5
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
      density_excess_2 = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      ln_f_solvent = P_sat*inverse_rho_RT - 1.0_dp + alpha_r + log(rho_RT)
      ddensity_excess_dT_2 = 0.66424688_dp*dt_dT_2*t_powm0p6667_2 - 652.4108378666666_dp*dt_dT_2*t_pow13p33_2 &
          - 0.8513988383333333_dp*dt_dT_2*t_pow0p6667 - 9.359652213333334_dp*dt_dT_2*t_pow4p333_2 - &
          24738796.5_dp*dt_dT_2*t_pow35p67_2 + 0.73310228_dp*dt_dT_2*t_powm0p3333_2
      dln_f_solvent_dT = dP_sat_dT*inverse_rho_RT + drho_RT_dT*inverse_rho_RT - P_sat*drho_RT_dT*rho_RT_powm2 &
          + dalpha_r_dT
      d2density_excess_dT2_2 = -40.558492924444444_dp*dt_dT_pow2_2*t_pow3p333_2 - &
          882350408.5_dp*dt_dT_pow2_2*t_pow34p67_2 - 8698.811171555555_dp*dt_dT_pow2_2*t_pow12p33_2 - &
          0.5675992255555555_dp*dt_dT_pow2_2*t_powm0p3333_2 - &
          0.24436742666666667_dp*dt_dT_pow2_2*t_powm1p333_2 - &
          0.44283125333333334_dp*dt_dT_pow2_2*t_powm1p667_2
      d2ln_f_solvent_dT2 = d2P_sat_dT2*inverse_rho_RT + d2rho_RT_dT2*inverse_rho_RT - &
          drho_RT_dT_pow2*rho_RT_powm2 - P_sat*d2rho_RT_dT2*rho_RT_powm2 - &
          2.0_dp*dP_sat_dT*drho_RT_dT*rho_RT_powm2 + 2.0_dp*P_sat*drho_RT_dT_pow2*rho_RT_powm3 + d2alpha_r_dT2
    else
      if (solvent == GASSOL_D2O) then
        Tc = TC_OF_3(solvent)
        inverse_Tc = 1.0_dp/Tc
        t_2 = (Tc - T)*inverse_Tc
        ln_t = log(t_2)
        t_pow0p3 = exp(0.3_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow6 = t_pow3*t_pow3
        t_pow12_2 = t_pow6*t_pow6
        t_pow12p3 = t_pow0p3*t_pow12_2
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p374 = exp(0.374_dp*ln_t)
        t_pow0p45 = exp(0.45_dp*ln_t)
        t_pow1p45 = t_2*t_pow0p45
        Pc_2 = 21671000.0_dp
        Tc_3 = 643.847_dp
        dTr_dT_2 = 1.0_dp/Tc_3
        Tr_2 = dTr_dT_2*T
        inverse_Tr_2 = 1.0_dp/Tr_2
        t_4 = (Tc_3 - T)*dTr_dT_2
        ln_t_3 = log(t_4)
        t_pow0p6_2 = exp(0.6_dp*ln_t_3)
        t_pow2_3 = t_4*t_4
        t_pow3_3 = t_4*t_pow2_3
        t_pow3p6 = t_pow0p6_2*t_pow3_3
        t_pow0p89 = exp(0.89_dp*ln_t_3)
        t_pow1p89 = t_4*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_4 - 27.81128_dp*t_pow2_3 &
            + 9.355913_dp*t_pow3_3
        ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_2
        exp_ln_Pr_sat_2 = exp(ln_Pr_sat_2)
        P_sat_2 = Pc_2*exp_ln_Pr_sat_2
        t_pow0p3_2 = exp(0.3_dp*ln_t_3)
        t_pow6_3 = t_pow3_3*t_pow3_3
        t_pow12_3 = t_pow6_3*t_pow6_3
        t_pow12p3_2 = t_pow0p3_2*t_pow12_3
        t_pow2p6_2 = t_pow0p6_2*t_pow2_3
        t_pow0p374_2 = exp(0.374_dp*ln_t_3)
        t_pow0p45_2 = exp(0.45_dp*ln_t_3)
        t_pow1p45_2 = t_4*t_pow0p45_2
        density_excess_3 = 2.7072_dp*t_pow0p374_2 - 45.663_dp*t_pow12p3_2 - 1.3069_dp*t_pow2p6_2 + &
            0.58662_dp*t_pow1p45_2
        rho_c_3 = 17775.55_dp
        rho_liquid_2 = (1.0_dp + density_excess_3)*rho_c_3
        rho_RT_2 = R*rho_liquid_2*T
        inverse_rho_RT_2 = 1.0_dp/rho_RT_2
        delta_3 = 5.625704971154198e-05_dp*rho_liquid_2
        exponent_7 = -delta_3
        decay_9 = exp(exponent_7)
        tau_2 = Tc_3*inverse_T
        ln_tau = log(tau_2)
        tau_pow0p9515 = exp(0.9515_dp*ln_tau)
        tau_pow2_2 = tau_2*tau_2
        tau_pow3_2 = tau_2*tau_pow2_2
        tau_pow3p951 = tau_pow0p9515*tau_pow3_2
        tau_factor1_4 = -0.12520357_dp*tau_pow3p951
        delta_pow2_2 = delta_3*delta_3
        tau_pow0p2 = exp(0.2_dp*ln_tau)
        tau_factor2_4 = -0.035947024_dp*tau_pow0p2
        polynomial_8 = delta_3*tau_factor1_4 + delta_pow2_2*tau_factor2_4
        exponent_8 = -delta_pow2_2
        decay_10 = exp(exponent_8)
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
        polynomial_9 = delta_3*tau_factor1_5 + delta_pow2_2*tau_factor2_5 + delta_pow3_2*tau_factor3_7
        delta_offset_2 = delta_3 - 1.8663_dp
        delta_offset_pow2_2 = delta_offset_2*delta_offset_2
        exponent_9 = -0.6014_dp*delta_offset_pow2_2
        decay_11 = exp(exponent_9)
        tau_offset_4 = tau_2 - 1.5414_dp
        tau_offset_pow2_4 = tau_offset_4*tau_offset_4
        bell_3 = exp(-0.42_dp*tau_offset_pow2_4)
        tau_pow0p4553 = exp(0.4553_dp*ln_tau)
        tau_pow3p455 = tau_pow0p4553*tau_pow3_2
        tau_factor1_6 = -0.04561106_dp*bell_3*tau_pow3p455
        polynomial_10 = delta_3*tau_factor1_6
        delta_offset_3 = delta_3 - 0.2895_dp
        delta_offset_pow2_3 = delta_offset_3*delta_offset_3
        exponent_10 = -1.4723_dp*delta_offset_pow2_3
        decay_12 = exp(exponent_10)
        tau_offset_5 = tau_2 - 1.3794_dp
        tau_offset_pow2_5 = tau_offset_5*tau_offset_5
        bell_4 = exp(-2.4318_dp*tau_offset_pow2_5)
        tau_pow0p415 = exp(0.415_dp*ln_tau)
        tau_pow1p415 = tau_2*tau_pow0p415
        tau_factor3_8 = -2.245133_dp*bell_4*tau_pow1p415
        polynomial_11 = delta_pow3_2*tau_factor3_8
        delta_offset_4 = delta_3 - 0.5803_dp
        delta_offset_pow2_4 = delta_offset_4*delta_offset_4
        exponent_11 = -1.5305_dp*delta_offset_pow2_4
        decay_13 = exp(exponent_11)
        tau_offset_6 = tau_2 - 1.7385_dp
        tau_offset_pow2_6 = tau_offset_6*tau_offset_6
        bell_5 = exp(-1.2888_dp*tau_offset_pow2_6)
        tau_pow0p5745 = exp(0.5745_dp*ln_tau)
        tau_pow1p575 = tau_2*tau_pow0p5745
        tau_factor1_7 = 8.6000607_dp*bell_5*tau_pow1p575
        polynomial_12 = delta_3*tau_factor1_7
        delta_offset_5 = delta_3 - 0.2236_dp
        delta_offset_pow2_5 = delta_offset_5*delta_offset_5
        exponent_12 = -2.4297_dp*delta_offset_pow2_5
        decay_14 = exp(exponent_12)
        tau_offset_7 = tau_2 - 1.3045_dp
        tau_offset_pow2_7 = tau_offset_7*tau_offset_7
        bell_6 = exp(-8.271_dp*tau_offset_pow2_7)
        tau_pow0p454 = exp(0.454_dp*ln_tau)
        tau_pow3p454 = tau_pow0p454*tau_pow3_2
        tau_factor3_9 = -2.4841042_dp*bell_6*tau_pow3p454
        polynomial_13 = delta_pow3_2*tau_factor3_9
        delta_offset_6 = delta_3 - 0.6815_dp
        delta_offset_pow2_6 = delta_offset_6*delta_offset_6
        exponent_13 = -1.3086_dp*delta_offset_pow2_6
        decay_15 = exp(exponent_13)
        tau_offset_8 = tau_2 - 2.7242_dp
        tau_offset_pow2_8 = tau_offset_8*tau_offset_8
        bell_7 = exp(-0.3673_dp*tau_offset_pow2_8)
        tau_pow0p8106 = exp(0.8106_dp*ln_tau)
        tau_pow3p811 = tau_pow0p8106*tau_pow3_2
        tau_factor1_8 = 16.44769_dp*bell_7*tau_pow3p811
        polynomial_14 = delta_3*tau_factor1_8
        delta_offset_7 = delta_3 - 0.9495_dp
        delta_offset_pow2_7 = delta_offset_7*delta_offset_7
        exponent_14 = -1.3528_dp*delta_offset_pow2_7
        decay_16 = exp(exponent_14)
        tau_offset_9 = tau_2 - 3.5321_dp
        tau_offset_pow2_9 = tau_offset_9*tau_offset_9
        bell_8 = exp(-0.9504_dp*tau_offset_pow2_9)
        tau_pow0p895 = exp(0.895_dp*ln_tau)
        tau_pow4p895 = tau_pow0p895*tau_pow4_2
        tau_factor1_9 = 2.7039336_dp*bell_8*tau_pow4p895
        polynomial_15 = delta_3*tau_factor1_9
        delta_offset_8 = delta_3 - 1.1158_dp
        delta_offset_pow2_8 = delta_offset_8*delta_offset_8
        exponent_15 = -3.4456_dp*delta_offset_pow2_8
        decay_17 = exp(exponent_15)
        tau_offset_10 = tau_2 - 2.4552_dp
        tau_offset_pow2_10 = tau_offset_10*tau_offset_10
        bell_9 = exp(-7.8318_dp*tau_offset_pow2_10)
        tau_pow0p43 = exp(0.43_dp*ln_tau)
        tau_pow1p43 = tau_2*tau_pow0p43
        tau_factor2_6 = 37.563747_dp*bell_9*tau_pow1p43
        polynomial_16 = delta_pow2_2*tau_factor2_6
        delta_offset_9 = delta_3 - 0.1607_dp
        delta_offset_pow2_9 = delta_offset_9*delta_offset_9
        exponent_16 = -1.2645_dp*delta_offset_pow2_9
        decay_18 = exp(exponent_16)
        tau_offset_11 = tau_2 - 0.8319_dp
        tau_offset_pow2_11 = tau_offset_11*tau_offset_11
        bell_10 = exp(-3.3281_dp*tau_offset_pow2_11)
        tau_pow0p587 = exp(0.587_dp*ln_tau)
        tau_pow1p587 = tau_2*tau_pow0p587
        tau_factor2_7 = -1.7760776_dp*bell_10*tau_pow1p587
        polynomial_17 = delta_pow2_2*tau_factor2_7
        delta_offset_10 = delta_3 - 0.4144_dp
        delta_offset_pow2_10 = delta_offset_10*delta_offset_10
        exponent_17 = -2.5547_dp*delta_offset_pow2_10
        decay_19 = exp(exponent_17)
        tau_offset_12 = tau_2 - 1.35_dp
        tau_offset_pow2_12 = tau_offset_12*tau_offset_12
        bell_11 = exp(-7.1753_dp*tau_offset_pow2_12)
        tau_pow0p79 = exp(0.79_dp*ln_tau)
        tau_pow3p79 = tau_pow0p79*tau_pow3_2
        tau_factor2_8 = 2.2092464_dp*bell_11*tau_pow3p79
        polynomial_18 = delta_pow2_2*tau_factor2_8
        delta_offset_11 = delta_3 - 0.9683_dp
        delta_offset_pow2_11 = delta_offset_11*delta_offset_11
        exponent_18 = -1.2148_dp*delta_offset_pow2_11
        decay_20 = exp(exponent_18)
        tau_offset_13 = tau_2 - 2.5617_dp
        tau_offset_pow2_13 = tau_offset_13*tau_offset_13
        bell_12 = exp(-0.9465_dp*tau_offset_pow2_13)
        tau_pow0p62 = exp(0.62_dp*ln_tau)
        tau_pow2p62 = tau_pow0p62*tau_pow2_2
        tau_factor1_10 = 5.19652_dp*bell_12*tau_pow2p62
        polynomial_19 = delta_3*tau_factor1_10
        delta_offset_12 = delta_3 - 0.9488_dp
        delta_offset_pow2_12 = delta_offset_12*delta_offset_12
        exponent_19 = -18.738_dp*delta_offset_pow2_12
        decay_21 = exp(exponent_19)
        tau_offset_14 = tau_2 - 1.0491_dp
        tau_offset_pow2_14 = tau_offset_14*tau_offset_14
        bell_13 = exp(-1177.0_dp*tau_offset_pow2_14)
        tau_pow0p9 = exp(0.9_dp*ln_tau)
        tau_pow1p9 = tau_2*tau_pow0p9
        tau_factor1_11 = 0.4210974_dp*bell_13*tau_pow1p9
        polynomial_20 = delta_3*tau_factor1_11
        delta_offset_13 = delta_3 - 0.9487_dp
        delta_offset_pow2_13 = delta_offset_13*delta_offset_13
        exponent_20 = -18.677_dp*delta_offset_pow2_13
        decay_22 = exp(exponent_20)
        tau_offset_15 = tau_2 - 1.0486_dp
        tau_offset_pow2_15 = tau_offset_15*tau_offset_15
        bell_14 = exp(-1167.0_dp*tau_offset_pow2_15)
        tau_pow0p32 = exp(0.32_dp*ln_tau)
        tau_pow4p32 = tau_pow0p32*tau_pow4_2
        tau_factor1_12 = -0.3919211_dp*bell_14*tau_pow4p32
        polynomial_21 = delta_3*tau_factor1_12
        tau_pow0p9369 = exp(0.9369_dp*ln_tau)
        tau_pow0p6555 = exp(0.6555_dp*ln_tau)
        tau_factor1_13 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
        tau_pow0p7017 = exp(0.7017_dp*ln_tau)
        tau_pow0p561 = exp(0.561_dp*ln_tau)
        tau_factor2_9 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
        tau_pow0p0672 = exp(0.0672_dp*ln_tau)
        tau_pow1p067 = tau_2*tau_pow0p0672
        tau_factor3_10 = -0.013960419_dp*tau_pow1p067
        delta_pow4_2 = delta_pow2_2*delta_pow2_2
        tau_factor4_5 = 0.012208206_dp*tau_2
        polynomial_22 = delta_3*tau_factor1_13 + delta_pow2_2*tau_factor2_9 + delta_pow3_2*tau_factor3_10 + &
            delta_pow4_2*tau_factor4_5
        alpha_r_2 = decay_9*polynomial_8 + decay_10*polynomial_9 + decay_11*polynomial_10 + &
            decay_12*polynomial_11 + decay_13*polynomial_12 + decay_14*polynomial_13 + decay_15*polynomial_14 &
            + decay_16*polynomial_15 + decay_17*polynomial_16 + decay_18*polynomial_17 + &
            decay_19*polynomial_18 + decay_20*polynomial_19 + decay_21*polynomial_20 + decay_22*polynomial_21 &
            + polynomial_22
        dt_dT_2 = -inverse_Tc
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t_2*t_pow4
        t_pow10 = t_pow5*t_pow5
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t_3 = 1.0_dp/t_2
        t_powm0p626 = inverse_t_3*t_pow0p374
        dt_dT_3 = -dTr_dT_2
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT_3*t_pow2_3 - 7.896657_dp*dt_dT_3 - &
            33.1922988_dp*dt_dT_3*t_pow2p6_2 - 55.62256_dp*dt_dT_3*t_4 + 46.7455212_dp*dt_dT_3*t_pow0p89
        Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
        dln_Pr_sat_dT_2 = dwagner_sum_dT_2*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_2
        dP_sat_dT_2 = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat_2
        t_pow4_3 = t_pow2_3*t_pow2_3
        t_pow5_3 = t_4*t_pow4_3
        t_pow10_2 = t_pow5_3*t_pow5_3
        t_pow11_2 = t_4*t_pow10_2
        t_pow11p3_2 = t_pow0p3_2*t_pow11_2
        t_pow1p6_2 = t_4*t_pow0p6_2
        inverse_t_4 = 1.0_dp/t_4
        t_powm0p626_2 = inverse_t_4*t_pow0p374_2
        ddensity_excess_dT_3 = 1.0124928_dp*dt_dT_3*t_powm0p626_2 - 561.6549_dp*dt_dT_3*t_pow11p3_2 - &
            3.39794_dp*dt_dT_3*t_pow1p6_2 + 0.850599_dp*dt_dT_3*t_pow0p45_2
        drho_liquid_dT_2 = ddensity_excess_dT_3*rho_c_3
        drho_RT_dT_2 = R*rho_liquid_2 + R*drho_liquid_dT_2*T
        rho_RT_powm2_2 = inverse_rho_RT_2*inverse_rho_RT_2
        ddelta_dT_3 = 5.625704971154198e-05_dp*drho_liquid_dT_2
        dexponent_dT_7 = -ddelta_dT_3
        ddecay_dT_9 = decay_9*dexponent_dT_7
        dexponent_dT_8 = -2.0_dp*ddelta_dT_3*delta_3
        ddecay_dT_10 = decay_10*dexponent_dT_8
        dexponent_dT_9 = -1.2028_dp*ddelta_dT_3*delta_offset_2
        ddecay_dT_11 = decay_11*dexponent_dT_9
        dexponent_dT_10 = -2.9446_dp*ddelta_dT_3*delta_offset_3
        ddecay_dT_12 = decay_12*dexponent_dT_10
        dexponent_dT_11 = -3.061_dp*ddelta_dT_3*delta_offset_4
        ddecay_dT_13 = decay_13*dexponent_dT_11
        dexponent_dT_12 = -4.8594_dp*ddelta_dT_3*delta_offset_5
        ddecay_dT_14 = decay_14*dexponent_dT_12
        dexponent_dT_13 = -2.6172_dp*ddelta_dT_3*delta_offset_6
        ddecay_dT_15 = decay_15*dexponent_dT_13
        dexponent_dT_14 = -2.7056_dp*ddelta_dT_3*delta_offset_7
        ddecay_dT_16 = decay_16*dexponent_dT_14
        dexponent_dT_15 = -6.8912_dp*ddelta_dT_3*delta_offset_8
        ddecay_dT_17 = decay_17*dexponent_dT_15
        dexponent_dT_16 = -2.529_dp*ddelta_dT_3*delta_offset_9
        ddecay_dT_18 = decay_18*dexponent_dT_16
        dexponent_dT_17 = -5.1094_dp*ddelta_dT_3*delta_offset_10
        ddecay_dT_19 = decay_19*dexponent_dT_17
        dexponent_dT_18 = -2.4296_dp*ddelta_dT_3*delta_offset_11
        ddecay_dT_20 = decay_20*dexponent_dT_18
        dexponent_dT_19 = -37.476_dp*ddelta_dT_3*delta_offset_12
        ddecay_dT_21 = decay_21*dexponent_dT_19
        dexponent_dT_20 = -37.354_dp*ddelta_dT_3*delta_offset_13
        ddecay_dT_22 = decay_22*dexponent_dT_20
        dtau_dT_2 = -T_powm2*Tc_3
        tau_pow2p951 = tau_pow0p9515*tau_pow2_2
        dtau_factor1_dT_4 = -0.494741906855_dp*dtau_dT_2*tau_pow2p951
        inverse_tau_2 = 1.0_dp/tau_2
        tau_powm0p8 = inverse_tau_2*tau_pow0p2
        dtau_factor2_dT_4 = -0.0071894048_dp*dtau_dT_2*tau_powm0p8
        dpolynomial_dT_8 = ddelta_dT_3*tau_factor1_4 + delta_3*dtau_factor1_dT_4 + &
            delta_pow2_2*dtau_factor2_dT_4 + 2.0_dp*ddelta_dT_3*delta_3*tau_factor2_4
        tau_pow1p366 = tau_2*tau_pow0p366
        tau_pow3p6 = tau_pow0p6*tau_pow3_2
        dtau_factor1_dT_5 = -1.6368819649_dp*dtau_dT_2*tau_pow1p366 - 25.548009_dp*dtau_dT_2*tau_pow3p6
        tau_pow4p464 = tau_pow0p4644*tau_pow4_2
        dtau_factor2_dT_5 = -51.15623030828_dp*dtau_dT_2*tau_pow4p464
        tau_pow4p159 = tau_pow0p159*tau_pow4_2
        dtau_factor3_dT_7 = -25.4343724866_dp*dtau_dT_2*tau_pow4p159
        dpolynomial_dT_9 = ddelta_dT_3*tau_factor1_5 + delta_3*dtau_factor1_dT_5 + &
            delta_pow2_2*dtau_factor2_dT_5 + delta_pow3_2*dtau_factor3_dT_7 + &
            2.0_dp*ddelta_dT_3*delta_3*tau_factor2_5 + 3.0_dp*ddelta_dT_3*delta_pow2_2*tau_factor3_7
        dbell_dT_3 = -0.84_dp*bell_3*dtau_dT_2*tau_offset_4
        tau_pow2p455 = tau_pow0p4553*tau_pow2_2
        dtau_factor1_dT_6 = -0.04561106_dp*dbell_dT_3*tau_pow3p455 - &
            0.157599895618_dp*bell_3*dtau_dT_2*tau_pow2p455
        dpolynomial_dT_10 = ddelta_dT_3*tau_factor1_6 + delta_3*dtau_factor1_dT_6
        dbell_dT_4 = -4.8636_dp*bell_4*dtau_dT_2*tau_offset_5
        dtau_factor3_dT_8 = -2.245133_dp*dbell_dT_4*tau_pow1p415 - &
            3.176863195_dp*bell_4*dtau_dT_2*tau_pow0p415
        dpolynomial_dT_11 = delta_pow3_2*dtau_factor3_dT_8 + 3.0_dp*ddelta_dT_3*delta_pow2_2*tau_factor3_8
        dbell_dT_5 = -2.5776_dp*bell_5*dtau_dT_2*tau_offset_6
        dtau_factor1_dT_7 = 8.6000607_dp*dbell_dT_5*tau_pow1p575 + &
            13.54079557215_dp*bell_5*dtau_dT_2*tau_pow0p5745
        dpolynomial_dT_12 = ddelta_dT_3*tau_factor1_7 + delta_3*dtau_factor1_dT_7
        dbell_dT_6 = -16.542_dp*bell_6*dtau_dT_2*tau_offset_7
        tau_pow2p454 = tau_pow0p454*tau_pow2_2
        dtau_factor3_dT_9 = -2.4841042_dp*dbell_dT_6*tau_pow3p454 - &
            8.5800959068_dp*bell_6*dtau_dT_2*tau_pow2p454
        dpolynomial_dT_13 = delta_pow3_2*dtau_factor3_dT_9 + 3.0_dp*ddelta_dT_3*delta_pow2_2*tau_factor3_9
        dbell_dT_7 = -0.7346_dp*bell_7*dtau_dT_2*tau_offset_8
        tau_pow2p811 = tau_pow0p8106*tau_pow2_2
        dtau_factor1_dT_8 = 16.44769_dp*dbell_dT_7*tau_pow3p811 + &
            62.675567514_dp*bell_7*dtau_dT_2*tau_pow2p811
        dpolynomial_dT_14 = ddelta_dT_3*tau_factor1_8 + delta_3*dtau_factor1_dT_8
        dbell_dT_8 = -1.9008_dp*bell_8*dtau_dT_2*tau_offset_9
        tau_pow3p895 = tau_pow0p895*tau_pow3_2
        dtau_factor1_dT_9 = 2.7039336_dp*dbell_dT_8*tau_pow4p895 + &
            13.235754972_dp*bell_8*dtau_dT_2*tau_pow3p895
        dpolynomial_dT_15 = ddelta_dT_3*tau_factor1_9 + delta_3*dtau_factor1_dT_9
        dbell_dT_9 = -15.6636_dp*bell_9*dtau_dT_2*tau_offset_10
        dtau_factor2_dT_6 = 37.563747_dp*dbell_dT_9*tau_pow1p43 + 53.71615821_dp*bell_9*dtau_dT_2*tau_pow0p43
        dpolynomial_dT_16 = delta_pow2_2*dtau_factor2_dT_6 + 2.0_dp*ddelta_dT_3*delta_3*tau_factor2_6
        dbell_dT_10 = -6.6562_dp*bell_10*dtau_dT_2*tau_offset_11
        dtau_factor2_dT_7 = -1.7760776_dp*dbell_dT_10*tau_pow1p587 - &
            2.8186351512_dp*bell_10*dtau_dT_2*tau_pow0p587
        dpolynomial_dT_17 = delta_pow2_2*dtau_factor2_dT_7 + 2.0_dp*ddelta_dT_3*delta_3*tau_factor2_7
        dbell_dT_11 = -14.3506_dp*bell_11*dtau_dT_2*tau_offset_12
        tau_pow2p79 = tau_pow0p79*tau_pow2_2
        dtau_factor2_dT_8 = 2.2092464_dp*dbell_dT_11*tau_pow3p79 + &
            8.373043856_dp*bell_11*dtau_dT_2*tau_pow2p79
        dpolynomial_dT_18 = delta_pow2_2*dtau_factor2_dT_8 + 2.0_dp*ddelta_dT_3*delta_3*tau_factor2_8
        dbell_dT_12 = -1.893_dp*bell_12*dtau_dT_2*tau_offset_13
        tau_pow1p62 = tau_2*tau_pow0p62
        dtau_factor1_dT_10 = 5.19652_dp*dbell_dT_12*tau_pow2p62 + 13.6148824_dp*bell_12*dtau_dT_2*tau_pow1p62
        dpolynomial_dT_19 = ddelta_dT_3*tau_factor1_10 + delta_3*dtau_factor1_dT_10
        dbell_dT_13 = -2354.0_dp*bell_13*dtau_dT_2*tau_offset_14
        dtau_factor1_dT_11 = 0.4210974_dp*dbell_dT_13*tau_pow1p9 + 0.80008506_dp*bell_13*dtau_dT_2*tau_pow0p9
        dpolynomial_dT_20 = ddelta_dT_3*tau_factor1_11 + delta_3*dtau_factor1_dT_11
        dbell_dT_14 = -2334.0_dp*bell_14*dtau_dT_2*tau_offset_15
        tau_pow3p32 = tau_pow0p32*tau_pow3_2
        dtau_factor1_dT_12 = -0.3919211_dp*dbell_dT_14*tau_pow4p32 - &
            1.693099152_dp*bell_14*dtau_dT_2*tau_pow3p32
        dpolynomial_dT_21 = ddelta_dT_3*tau_factor1_12 + delta_3*dtau_factor1_dT_12
        tau_powm0p0631 = inverse_tau_2*tau_pow0p9369
        tau_powm0p3445 = inverse_tau_2*tau_pow0p6555
        dtau_factor1_dT_13 = 1.94655228285_dp*dtau_dT_2*tau_powm0p3445 - &
            3.55089353526_dp*dtau_dT_2*tau_powm0p0631
        tau_powm0p2983 = inverse_tau_2*tau_pow0p7017
        tau_powm0p439 = inverse_tau_2*tau_pow0p561
        dtau_factor2_dT_9 = 0.5279512656_dp*dtau_dT_2*tau_powm0p439 - &
            0.647294567625_dp*dtau_dT_2*tau_powm0p2983
        dtau_factor3_dT_10 = -0.0148985591568_dp*dtau_dT_2*tau_pow0p0672
        dtau_factor4_dT_5 = 0.012208206_dp*dtau_dT_2
        dpolynomial_dT_22 = ddelta_dT_3*tau_factor1_13 + delta_3*dtau_factor1_dT_13 + &
            delta_pow2_2*dtau_factor2_dT_9 + delta_pow3_2*dtau_factor3_dT_10 + delta_pow4_2*dtau_factor4_dT_5 &
            + 2.0_dp*ddelta_dT_3*delta_3*tau_factor2_9 + 3.0_dp*ddelta_dT_3*delta_pow2_2*tau_factor3_10 + &
            4.0_dp*ddelta_dT_3*delta_pow3_2*tau_factor4_5
        dalpha_r_dT_2 = ddecay_dT_9*polynomial_8 + ddecay_dT_10*polynomial_9 + ddecay_dT_11*polynomial_10 + &
            ddecay_dT_12*polynomial_11 + ddecay_dT_13*polynomial_12 + ddecay_dT_14*polynomial_13 + &
            ddecay_dT_15*polynomial_14 + ddecay_dT_16*polynomial_15 + ddecay_dT_17*polynomial_16 + &
            ddecay_dT_18*polynomial_17 + ddecay_dT_19*polynomial_18 + ddecay_dT_20*polynomial_19 + &
            ddecay_dT_21*polynomial_20 + ddecay_dT_22*polynomial_21 + decay_9*dpolynomial_dT_8 + &
            decay_10*dpolynomial_dT_9 + decay_11*dpolynomial_dT_10 + decay_12*dpolynomial_dT_11 + &
            decay_13*dpolynomial_dT_12 + decay_14*dpolynomial_dT_13 + decay_15*dpolynomial_dT_14 + &
            decay_16*dpolynomial_dT_15 + decay_17*dpolynomial_dT_16 + decay_18*dpolynomial_dT_17 + &
            decay_19*dpolynomial_dT_18 + decay_20*dpolynomial_dT_19 + decay_21*dpolynomial_dT_20 + &
            decay_22*dpolynomial_dT_21 + dpolynomial_dT_22
        dt_dT_pow2_2 = dt_dT_2*dt_dT_2
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2_3 = inverse_t_3*inverse_t_3
        t_powm1p626 = t_pow0p374*t_powm2_3
        t_powm0p55 = inverse_t_3*t_pow0p45
        dt_dT_pow2_3 = dt_dT_3*dt_dT_3
        t_powm0p11 = inverse_t_4*t_pow0p89
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2_3*t_4 - 55.62256_dp*dt_dT_pow2_3 - &
            86.29997688_dp*dt_dT_pow2_3*t_pow1p6_2 + 41.603513868_dp*dt_dT_pow2_3*t_powm0p11
        Tr_powm3_2 = Tr_powm2_2*inverse_Tr_2
        dTr_dT_pow2_2 = dTr_dT_2*dTr_dT_2
        d2ln_Pr_sat_dT2_2 = d2wagner_sum_dT2_2*inverse_Tr_2 - 2.0_dp*Tr_powm2_2*dTr_dT_2*dwagner_sum_dT_2 + &
            2.0_dp*Tr_powm3_2*dTr_dT_pow2_2*wagner_sum_2
        dln_Pr_sat_dT_pow2_2 = dln_Pr_sat_dT_2*dln_Pr_sat_dT_2
        d2P_sat_dT2_2 = Pc_2*d2ln_Pr_sat_dT2_2*exp_ln_Pr_sat_2 + Pc_2*dln_Pr_sat_dT_pow2_2*exp_ln_Pr_sat_2
        t_pow10p3_2 = t_pow0p3_2*t_pow10_2
        t_powm2_4 = inverse_t_4*inverse_t_4
        t_powm1p626_2 = t_pow0p374_2*t_powm2_4
        t_powm0p55_2 = inverse_t_4*t_pow0p45_2
        d2density_excess_dT2_3 = 0.38276955_dp*dt_dT_pow2_3*t_powm0p55_2 - &
            6346.70037_dp*dt_dT_pow2_3*t_pow10p3_2 - 0.6338204928_dp*dt_dT_pow2_3*t_powm1p626_2 - &
            5.436704_dp*dt_dT_pow2_3*t_pow0p6_2
        d2rho_liquid_dT2_2 = d2density_excess_dT2_3*rho_c_3
        d2rho_RT_dT2_2 = 2.0_dp*R*drho_liquid_dT_2 + R*d2rho_liquid_dT2_2*T
        drho_RT_dT_pow2_2 = drho_RT_dT_2*drho_RT_dT_2
        rho_RT_powm3_2 = inverse_rho_RT_2*rho_RT_powm2_2
        d2delta_dT2_3 = 5.625704971154198e-05_dp*d2rho_liquid_dT2_2
        d2exponent_dT2_7 = -d2delta_dT2_3
        dexponent_dT_pow2_7 = dexponent_dT_7*dexponent_dT_7
        d2decay_dT2_9 = d2exponent_dT2_7*decay_9 + decay_9*dexponent_dT_pow2_7
        ddelta_dT_pow2_3 = ddelta_dT_3*ddelta_dT_3
        d2exponent_dT2_8 = -2.0_dp*ddelta_dT_pow2_3 - 2.0_dp*d2delta_dT2_3*delta_3
        dexponent_dT_pow2_8 = dexponent_dT_8*dexponent_dT_8
        d2decay_dT2_10 = d2exponent_dT2_8*decay_10 + decay_10*dexponent_dT_pow2_8
        d2exponent_dT2_9 = -1.2028_dp*ddelta_dT_pow2_3 - 1.2028_dp*d2delta_dT2_3*delta_offset_2
        dexponent_dT_pow2_9 = dexponent_dT_9*dexponent_dT_9
        d2decay_dT2_11 = d2exponent_dT2_9*decay_11 + decay_11*dexponent_dT_pow2_9
        d2exponent_dT2_10 = -2.9446_dp*ddelta_dT_pow2_3 - 2.9446_dp*d2delta_dT2_3*delta_offset_3
        dexponent_dT_pow2_10 = dexponent_dT_10*dexponent_dT_10
        d2decay_dT2_12 = d2exponent_dT2_10*decay_12 + decay_12*dexponent_dT_pow2_10
        d2exponent_dT2_11 = -3.061_dp*ddelta_dT_pow2_3 - 3.061_dp*d2delta_dT2_3*delta_offset_4
        dexponent_dT_pow2_11 = dexponent_dT_11*dexponent_dT_11
        d2decay_dT2_13 = d2exponent_dT2_11*decay_13 + decay_13*dexponent_dT_pow2_11
        d2exponent_dT2_12 = -4.8594_dp*ddelta_dT_pow2_3 - 4.8594_dp*d2delta_dT2_3*delta_offset_5
        dexponent_dT_pow2_12 = dexponent_dT_12*dexponent_dT_12
        d2decay_dT2_14 = d2exponent_dT2_12*decay_14 + decay_14*dexponent_dT_pow2_12
        d2exponent_dT2_13 = -2.6172_dp*ddelta_dT_pow2_3 - 2.6172_dp*d2delta_dT2_3*delta_offset_6
        dexponent_dT_pow2_13 = dexponent_dT_13*dexponent_dT_13
        d2decay_dT2_15 = d2exponent_dT2_13*decay_15 + decay_15*dexponent_dT_pow2_13
        d2exponent_dT2_14 = -2.7056_dp*ddelta_dT_pow2_3 - 2.7056_dp*d2delta_dT2_3*delta_offset_7
        dexponent_dT_pow2_14 = dexponent_dT_14*dexponent_dT_14
        d2decay_dT2_16 = d2exponent_dT2_14*decay_16 + decay_16*dexponent_dT_pow2_14
        d2exponent_dT2_15 = -6.8912_dp*ddelta_dT_pow2_3 - 6.8912_dp*d2delta_dT2_3*delta_offset_8
        dexponent_dT_pow2_15 = dexponent_dT_15*dexponent_dT_15
        d2decay_dT2_17 = d2exponent_dT2_15*decay_17 + decay_17*dexponent_dT_pow2_15
        d2exponent_dT2_16 = -2.529_dp*ddelta_dT_pow2_3 - 2.529_dp*d2delta_dT2_3*delta_offset_9
        dexponent_dT_pow2_16 = dexponent_dT_16*dexponent_dT_16
        d2decay_dT2_18 = d2exponent_dT2_16*decay_18 + decay_18*dexponent_dT_pow2_16
        d2exponent_dT2_17 = -5.1094_dp*ddelta_dT_pow2_3 - 5.1094_dp*d2delta_dT2_3*delta_offset_10
        dexponent_dT_pow2_17 = dexponent_dT_17*dexponent_dT_17
        d2decay_dT2_19 = d2exponent_dT2_17*decay_19 + decay_19*dexponent_dT_pow2_17
        d2exponent_dT2_18 = -2.4296_dp*ddelta_dT_pow2_3 - 2.4296_dp*d2delta_dT2_3*delta_offset_11
        dexponent_dT_pow2_18 = dexponent_dT_18*dexponent_dT_18
        d2decay_dT2_20 = d2exponent_dT2_18*decay_20 + decay_20*dexponent_dT_pow2_18
        d2exponent_dT2_19 = -37.476_dp*ddelta_dT_pow2_3 - 37.476_dp*d2delta_dT2_3*delta_offset_12
        dexponent_dT_pow2_19 = dexponent_dT_19*dexponent_dT_19
        d2decay_dT2_21 = d2exponent_dT2_19*decay_21 + decay_21*dexponent_dT_pow2_19
        d2exponent_dT2_20 = -37.354_dp*ddelta_dT_pow2_3 - 37.354_dp*d2delta_dT2_3*delta_offset_13
        dexponent_dT_pow2_20 = dexponent_dT_20*dexponent_dT_20
        d2decay_dT2_22 = d2exponent_dT2_20*decay_22 + decay_22*dexponent_dT_pow2_20
        dtau_dT_pow2_2 = dtau_dT_2*dtau_dT_2
        tau_pow1p952 = tau_2*tau_pow0p9515
        d2tau_dT2_2 = 2.0_dp*T_powm3*Tc_3
        d2tau_factor1_dT2_4 = -1.4602307380825326_dp*dtau_dT_pow2_2*tau_pow1p952 - &
            0.494741906855_dp*d2tau_dT2_2*tau_pow2p951
        tau_powm2_2 = inverse_tau_2*inverse_tau_2
        tau_powm1p8 = tau_pow0p2*tau_powm2_2
        d2tau_factor2_dT2_4 = 0.00575152384_dp*dtau_dT_pow2_2*tau_powm1p8 - &
            0.0071894048_dp*d2tau_dT2_2*tau_powm0p8
        d2polynomial_dT2_8 = d2delta_dT2_3*tau_factor1_4 + d2tau_factor1_dT2_4*delta_3 + &
            d2tau_factor2_dT2_4*delta_pow2_2 + 2.0_dp*ddelta_dT_3*dtau_factor1_dT_4 + &
            2.0_dp*ddelta_dT_pow2_3*tau_factor2_4 + 2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_4 + &
            4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_4
        tau_pow2p6 = tau_pow0p6*tau_pow2_2
        d2tau_factor1_dT2_5 = -2.2359807640534_dp*dtau_dT_pow2_2*tau_pow0p366 - &
            1.6368819649_dp*d2tau_dT2_2*tau_pow1p366 - 91.9728324_dp*dtau_dT_pow2_2*tau_pow2p6 - &
            25.548009_dp*d2tau_dT2_2*tau_pow3p6
        tau_pow3p464 = tau_pow0p4644*tau_pow3_2
        d2tau_factor2_dT2_5 = -228.38187458828523_dp*dtau_dT_pow2_2*tau_pow3p464 - &
            51.15623030828_dp*d2tau_dT2_2*tau_pow4p464
        tau_pow3p159 = tau_pow0p159*tau_pow3_2
        d2tau_factor3_dT2_7 = -105.7815551717694_dp*dtau_dT_pow2_2*tau_pow3p159 - &
            25.4343724866_dp*d2tau_dT2_2*tau_pow4p159
        d2polynomial_dT2_9 = d2delta_dT2_3*tau_factor1_5 + d2tau_factor1_dT2_5*delta_3 + &
            d2tau_factor2_dT2_5*delta_pow2_2 + d2tau_factor3_dT2_7*delta_pow3_2 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_5 + 2.0_dp*ddelta_dT_pow2_3*tau_factor2_5 + &
            2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_5 + 3.0_dp*d2delta_dT2_3*delta_pow2_2*tau_factor3_7 + &
            4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_5 + 6.0_dp*ddelta_dT_3*delta_pow2_2*dtau_factor3_dT_7 &
            + 6.0_dp*ddelta_dT_pow2_3*delta_3*tau_factor3_7
        d2bell_dT2_3 = 0.7056_dp*bell_3*dtau_dT_pow2_2*tau_offset_pow2_4 - 0.84_dp*bell_3*dtau_dT_pow2_2 - &
            0.84_dp*bell_3*d2tau_dT2_2*tau_offset_4
        tau_pow1p455 = tau_2*tau_pow0p4553
        d2tau_factor1_dT2_6 = -0.04561106_dp*d2bell_dT2_3*tau_pow3p455 - &
            0.3869550237108754_dp*bell_3*dtau_dT_pow2_2*tau_pow1p455 - &
            0.315199791236_dp*dbell_dT_3*dtau_dT_2*tau_pow2p455 - &
            0.157599895618_dp*bell_3*d2tau_dT2_2*tau_pow2p455
        d2polynomial_dT2_10 = d2delta_dT2_3*tau_factor1_6 + d2tau_factor1_dT2_6*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_6
        d2bell_dT2_4 = 23.65460496_dp*bell_4*dtau_dT_pow2_2*tau_offset_pow2_5 - &
            4.8636_dp*bell_4*dtau_dT_pow2_2 - 4.8636_dp*bell_4*d2tau_dT2_2*tau_offset_5
        tau_powm0p585 = inverse_tau_2*tau_pow0p415
        d2tau_factor3_dT2_8 = -2.245133_dp*d2bell_dT2_4*tau_pow1p415 - &
            1.318398225925_dp*bell_4*dtau_dT_pow2_2*tau_powm0p585 - &
            6.35372639_dp*dbell_dT_4*dtau_dT_2*tau_pow0p415 - 3.176863195_dp*bell_4*d2tau_dT2_2*tau_pow0p415
        d2polynomial_dT2_11 = d2tau_factor3_dT2_8*delta_pow3_2 + &
            3.0_dp*d2delta_dT2_3*delta_pow2_2*tau_factor3_8 + &
            6.0_dp*ddelta_dT_3*delta_pow2_2*dtau_factor3_dT_8 + 6.0_dp*ddelta_dT_pow2_3*delta_3*tau_factor3_8
        d2bell_dT2_5 = 6.64402176_dp*bell_5*dtau_dT_pow2_2*tau_offset_pow2_6 - &
            2.5776_dp*bell_5*dtau_dT_pow2_2 - 2.5776_dp*bell_5*d2tau_dT2_2*tau_offset_6
        tau_powm0p4255 = inverse_tau_2*tau_pow0p5745
        d2tau_factor1_dT2_7 = 8.6000607_dp*d2bell_dT2_5*tau_pow1p575 + &
            27.0815911443_dp*dbell_dT_5*dtau_dT_2*tau_pow0p5745 + &
            13.54079557215_dp*bell_5*d2tau_dT2_2*tau_pow0p5745 + &
            7.779187056200175_dp*bell_5*dtau_dT_pow2_2*tau_powm0p4255
        d2polynomial_dT2_12 = d2delta_dT2_3*tau_factor1_7 + d2tau_factor1_dT2_7*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_7
        d2bell_dT2_6 = 273.637764_dp*bell_6*dtau_dT_pow2_2*tau_offset_pow2_7 - &
            16.542_dp*bell_6*dtau_dT_pow2_2 - 16.542_dp*bell_6*d2tau_dT2_2*tau_offset_7
        tau_pow1p454 = tau_2*tau_pow0p454
        d2tau_factor3_dT2_9 = -2.4841042_dp*d2bell_dT2_6*tau_pow3p454 - &
            21.0555553552872_dp*bell_6*dtau_dT_pow2_2*tau_pow1p454 - &
            17.1601918136_dp*dbell_dT_6*dtau_dT_2*tau_pow2p454 - &
            8.5800959068_dp*bell_6*d2tau_dT2_2*tau_pow2p454
        d2polynomial_dT2_13 = d2tau_factor3_dT2_9*delta_pow3_2 + &
            3.0_dp*d2delta_dT2_3*delta_pow2_2*tau_factor3_9 + &
            6.0_dp*ddelta_dT_3*delta_pow2_2*dtau_factor3_dT_9 + 6.0_dp*ddelta_dT_pow2_3*delta_3*tau_factor3_9
        d2bell_dT2_7 = 0.53963716_dp*bell_7*dtau_dT_pow2_2*tau_offset_pow2_8 - &
            0.7346_dp*bell_7*dtau_dT_pow2_2 - 0.7346_dp*bell_7*d2tau_dT2_2*tau_offset_8
        tau_pow1p811 = tau_2*tau_pow0p8106
        d2tau_factor1_dT2_8 = 16.44769_dp*d2bell_dT2_7*tau_pow3p811 + &
            125.351135028_dp*dbell_dT_7*dtau_dT_2*tau_pow2p811 + &
            62.675567514_dp*bell_7*d2tau_dT2_2*tau_pow2p811 + &
            176.1559500548484_dp*bell_7*dtau_dT_pow2_2*tau_pow1p811
        d2polynomial_dT2_14 = d2delta_dT2_3*tau_factor1_8 + d2tau_factor1_dT2_8*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_8
        d2bell_dT2_8 = 3.61304064_dp*bell_8*dtau_dT_pow2_2*tau_offset_pow2_9 - &
            1.9008_dp*bell_8*dtau_dT_pow2_2 - 1.9008_dp*bell_8*d2tau_dT2_2*tau_offset_9
        tau_pow2p895 = tau_pow0p895*tau_pow2_2
        d2tau_factor1_dT2_9 = 2.7039336_dp*d2bell_dT2_8*tau_pow4p895 + &
            26.471509944_dp*dbell_dT_8*dtau_dT_2*tau_pow3p895 + &
            13.235754972_dp*bell_8*d2tau_dT2_2*tau_pow3p895 + &
            51.55326561594_dp*bell_8*dtau_dT_pow2_2*tau_pow2p895
        d2polynomial_dT2_15 = d2delta_dT2_3*tau_factor1_9 + d2tau_factor1_dT2_9*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_9
        d2bell_dT2_9 = 245.34836496_dp*bell_9*dtau_dT_pow2_2*tau_offset_pow2_10 - &
            15.6636_dp*bell_9*dtau_dT_pow2_2 - 15.6636_dp*bell_9*d2tau_dT2_2*tau_offset_10
        tau_powm0p57 = inverse_tau_2*tau_pow0p43
        d2tau_factor2_dT2_6 = 37.563747_dp*d2bell_dT2_9*tau_pow1p43 + &
            107.43231642_dp*dbell_dT_9*dtau_dT_2*tau_pow0p43 + 53.71615821_dp*bell_9*d2tau_dT2_2*tau_pow0p43 &
            + 23.0979480303_dp*bell_9*dtau_dT_pow2_2*tau_powm0p57
        d2polynomial_dT2_16 = d2tau_factor2_dT2_6*delta_pow2_2 + 2.0_dp*ddelta_dT_pow2_3*tau_factor2_6 + &
            2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_6 + 4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_6
        d2bell_dT2_10 = 44.30499844_dp*bell_10*dtau_dT_pow2_2*tau_offset_pow2_11 - &
            6.6562_dp*bell_10*dtau_dT_pow2_2 - 6.6562_dp*bell_10*d2tau_dT2_2*tau_offset_11
        tau_powm0p413 = inverse_tau_2*tau_pow0p587
        d2tau_factor2_dT2_7 = -1.7760776_dp*d2bell_dT2_10*tau_pow1p587 - &
            1.6545388337544_dp*bell_10*dtau_dT_pow2_2*tau_powm0p413 - &
            5.6372703024_dp*dbell_dT_10*dtau_dT_2*tau_pow0p587 - &
            2.8186351512_dp*bell_10*d2tau_dT2_2*tau_pow0p587
        d2polynomial_dT2_17 = d2tau_factor2_dT2_7*delta_pow2_2 + 2.0_dp*ddelta_dT_pow2_3*tau_factor2_7 + &
            2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_7 + 4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_7
        d2bell_dT2_11 = 205.93972036_dp*bell_11*dtau_dT_pow2_2*tau_offset_pow2_12 - &
            14.3506_dp*bell_11*dtau_dT_pow2_2 - 14.3506_dp*bell_11*d2tau_dT2_2*tau_offset_12
        tau_pow1p79 = tau_2*tau_pow0p79
        d2tau_factor2_dT2_8 = 2.2092464_dp*d2bell_dT2_11*tau_pow3p79 + &
            16.746087712_dp*dbell_dT_11*dtau_dT_2*tau_pow2p79 + &
            8.373043856_dp*bell_11*d2tau_dT2_2*tau_pow2p79 + &
            23.36079235824_dp*bell_11*dtau_dT_pow2_2*tau_pow1p79
        d2polynomial_dT2_18 = d2tau_factor2_dT2_8*delta_pow2_2 + 2.0_dp*ddelta_dT_pow2_3*tau_factor2_8 + &
            2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_8 + 4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_8
        d2bell_dT2_12 = 3.583449_dp*bell_12*dtau_dT_pow2_2*tau_offset_pow2_13 - &
            1.893_dp*bell_12*dtau_dT_pow2_2 - 1.893_dp*bell_12*d2tau_dT2_2*tau_offset_13
        d2tau_factor1_dT2_10 = 5.19652_dp*d2bell_dT2_12*tau_pow2p62 + &
            27.2297648_dp*dbell_dT_12*dtau_dT_2*tau_pow1p62 + 13.6148824_dp*bell_12*d2tau_dT2_2*tau_pow1p62 + &
            22.056109488_dp*bell_12*dtau_dT_pow2_2*tau_pow0p62
        d2polynomial_dT2_19 = d2delta_dT2_3*tau_factor1_10 + d2tau_factor1_dT2_10*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_10
        d2bell_dT2_13 = 5541316.0_dp*bell_13*dtau_dT_pow2_2*tau_offset_pow2_14 - &
            2354.0_dp*bell_13*dtau_dT_pow2_2 - 2354.0_dp*bell_13*d2tau_dT2_2*tau_offset_14
        tau_powm0p1 = inverse_tau_2*tau_pow0p9
        d2tau_factor1_dT2_11 = 0.4210974_dp*d2bell_dT2_13*tau_pow1p9 + &
            1.60017012_dp*dbell_dT_13*dtau_dT_2*tau_pow0p9 + 0.80008506_dp*bell_13*d2tau_dT2_2*tau_pow0p9 + &
            0.720076554_dp*bell_13*dtau_dT_pow2_2*tau_powm0p1
        d2polynomial_dT2_20 = d2delta_dT2_3*tau_factor1_11 + d2tau_factor1_dT2_11*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_11
        d2bell_dT2_14 = 5447556.0_dp*bell_14*dtau_dT_pow2_2*tau_offset_pow2_15 - &
            2334.0_dp*bell_14*dtau_dT_pow2_2 - 2334.0_dp*bell_14*d2tau_dT2_2*tau_offset_15
        tau_pow2p32 = tau_pow0p32*tau_pow2_2
        d2tau_factor1_dT2_12 = -0.3919211_dp*d2bell_dT2_14*tau_pow4p32 - &
            5.62108918464_dp*bell_14*dtau_dT_pow2_2*tau_pow2p32 - &
            3.386198304_dp*dbell_dT_14*dtau_dT_2*tau_pow3p32 - 1.693099152_dp*bell_14*d2tau_dT2_2*tau_pow3p32
        d2polynomial_dT2_21 = d2delta_dT2_3*tau_factor1_12 + d2tau_factor1_dT2_12*delta_3 + &
            2.0_dp*ddelta_dT_3*dtau_factor1_dT_12
        tau_powm1p345 = tau_pow0p6555*tau_powm2_2
        tau_powm1p063 = tau_pow0p9369*tau_powm2_2
        d2tau_factor1_dT2_13 = 1.94655228285_dp*d2tau_dT2_2*tau_powm0p3445 - &
            0.670587261441825_dp*dtau_dT_pow2_2*tau_powm1p345 - 3.55089353526_dp*d2tau_dT2_2*tau_powm0p0631 + &
            0.224061382074906_dp*dtau_dT_pow2_2*tau_powm1p063
        tau_powm1p439 = tau_pow0p561*tau_powm2_2
        tau_powm1p298 = tau_pow0p7017*tau_powm2_2
        d2tau_factor2_dT2_9 = 0.5279512656_dp*d2tau_dT2_2*tau_powm0p439 - &
            0.2317706055984_dp*dtau_dT_pow2_2*tau_powm1p439 - 0.647294567625_dp*d2tau_dT2_2*tau_powm0p2983 + &
            0.1930879695225375_dp*dtau_dT_pow2_2*tau_powm1p298
        tau_powm0p9328 = inverse_tau_2*tau_pow0p0672
        d2tau_factor3_dT2_10 = -0.00100118317533696_dp*dtau_dT_pow2_2*tau_powm0p9328 - &
            0.0148985591568_dp*d2tau_dT2_2*tau_pow0p0672
        d2tau_factor4_dT2_5 = 0.012208206_dp*d2tau_dT2_2
        d2polynomial_dT2_22 = d2delta_dT2_3*tau_factor1_13 + d2tau_factor1_dT2_13*delta_3 + &
            d2tau_factor2_dT2_9*delta_pow2_2 + d2tau_factor3_dT2_10*delta_pow3_2 + &
            d2tau_factor4_dT2_5*delta_pow4_2 + 2.0_dp*ddelta_dT_3*dtau_factor1_dT_13 + &
            2.0_dp*ddelta_dT_pow2_3*tau_factor2_9 + 2.0_dp*d2delta_dT2_3*delta_3*tau_factor2_9 + &
            3.0_dp*d2delta_dT2_3*delta_pow2_2*tau_factor3_10 + &
            4.0_dp*d2delta_dT2_3*delta_pow3_2*tau_factor4_5 + 4.0_dp*ddelta_dT_3*delta_3*dtau_factor2_dT_9 + &
            6.0_dp*ddelta_dT_3*delta_pow2_2*dtau_factor3_dT_10 + &
            6.0_dp*ddelta_dT_pow2_3*delta_3*tau_factor3_10 + &
            8.0_dp*ddelta_dT_3*delta_pow3_2*dtau_factor4_dT_5 + &
            12.0_dp*ddelta_dT_pow2_3*delta_pow2_2*tau_factor4_5
        d2alpha_r_dT2_2 = d2decay_dT2_9*polynomial_8 + d2decay_dT2_10*polynomial_9 + &
            d2decay_dT2_11*polynomial_10 + d2decay_dT2_12*polynomial_11 + d2decay_dT2_13*polynomial_12 + &
            d2decay_dT2_14*polynomial_13 + d2decay_dT2_15*polynomial_14 + d2decay_dT2_16*polynomial_15 + &
            d2decay_dT2_17*polynomial_16 + d2decay_dT2_18*polynomial_17 + d2decay_dT2_19*polynomial_18 + &
            d2decay_dT2_20*polynomial_19 + d2decay_dT2_21*polynomial_20 + d2decay_dT2_22*polynomial_21 + &
            d2polynomial_dT2_8*decay_9 + d2polynomial_dT2_9*decay_10 + d2polynomial_dT2_10*decay_11 + &
            d2polynomial_dT2_11*decay_12 + d2polynomial_dT2_12*decay_13 + d2polynomial_dT2_13*decay_14 + &
            d2polynomial_dT2_14*decay_15 + d2polynomial_dT2_15*decay_16 + d2polynomial_dT2_16*decay_17 + &
            d2polynomial_dT2_17*decay_18 + d2polynomial_dT2_18*decay_19 + d2polynomial_dT2_19*decay_20 + &
            d2polynomial_dT2_20*decay_21 + d2polynomial_dT2_21*decay_22 + 2.0_dp*ddecay_dT_9*dpolynomial_dT_8 &
            + 2.0_dp*ddecay_dT_10*dpolynomial_dT_9 + 2.0_dp*ddecay_dT_11*dpolynomial_dT_10 + &
            2.0_dp*ddecay_dT_12*dpolynomial_dT_11 + 2.0_dp*ddecay_dT_13*dpolynomial_dT_12 + &
            2.0_dp*ddecay_dT_14*dpolynomial_dT_13 + 2.0_dp*ddecay_dT_15*dpolynomial_dT_14 + &
            2.0_dp*ddecay_dT_16*dpolynomial_dT_15 + 2.0_dp*ddecay_dT_17*dpolynomial_dT_16 + &
            2.0_dp*ddecay_dT_18*dpolynomial_dT_17 + 2.0_dp*ddecay_dT_19*dpolynomial_dT_18 + &
            2.0_dp*ddecay_dT_20*dpolynomial_dT_19 + 2.0_dp*ddecay_dT_21*dpolynomial_dT_20 + &
            2.0_dp*ddecay_dT_22*dpolynomial_dT_21 + d2polynomial_dT2_22
        density_excess_4 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        ln_f_solvent_2 = P_sat_2*inverse_rho_RT_2 - 1.0_dp + alpha_r_2 + log(rho_RT_2)
        ddensity_excess_dT_4 = 1.0124928_dp*dt_dT_2*t_powm0p626 - 561.6549_dp*dt_dT_2*t_pow11p3 - &
            3.39794_dp*dt_dT_2*t_pow1p6 + 0.850599_dp*dt_dT_2*t_pow0p45
        dln_f_solvent_dT_2 = dP_sat_dT_2*inverse_rho_RT_2 + drho_RT_dT_2*inverse_rho_RT_2 - &
            P_sat_2*drho_RT_dT_2*rho_RT_powm2_2 + dalpha_r_dT_2
        d2density_excess_dT2_4 = 0.38276955_dp*dt_dT_pow2_2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2_2*t_pow10p3 &
            - 0.6338204928_dp*dt_dT_pow2_2*t_powm1p626 - 5.436704_dp*dt_dT_pow2_2*t_pow0p6
        d2ln_f_solvent_dT2_2 = d2P_sat_dT2_2*inverse_rho_RT_2 + d2rho_RT_dT2_2*inverse_rho_RT_2 - &
            drho_RT_dT_pow2_2*rho_RT_powm2_2 - P_sat_2*d2rho_RT_dT2_2*rho_RT_powm2_2 - &
            2.0_dp*dP_sat_dT_2*drho_RT_dT_2*rho_RT_powm2_2 + 2.0_dp*P_sat_2*drho_RT_dT_pow2_2*rho_RT_powm3_2 &
            + d2alpha_r_dT2_2
      else
        if (solvent == GASSOL_CO2) then
          Tc = TC_OF_3(solvent)
          inverse_Tc = 1.0_dp/Tc
          t_2 = (Tc - T)*inverse_Tc
          ln_t = log(t_2)
          t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
          t_pow0p6667 = t_pow0p3333*t_pow0p3333
          t_pow1p667 = t_2*t_pow0p6667
          sqrt_t_2 = sqrt(t_2)
          t_pow0p34 = exp(0.34_dp*ln_t)
          t_pow0p1667 = sqrt(t_pow0p3333)
          t_pow0p8333 = t_pow0p1667*t_pow0p6667
          t_pow1p833 = t_2*t_pow0p8333
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t_2 + &
              0.39245142_dp*t_pow1p833)
          dt_dT_2 = -inverse_Tc
          inverse_t_3 = 1.0_dp/t_2
          t_powm0p5_2 = inverse_t_3*sqrt_t_2
          t_powm0p66 = inverse_t_3*t_pow0p34
          base = 0.71949427_dp*dt_dT_2*t_pow0p8333 - 0.5455187833333334_dp*dt_dT_2*t_pow0p6667 - &
              0.311927775_dp*dt_dT_2*t_powm0p5_2 + 0.654333672_dp*dt_dT_2*t_powm0p66
          dt_dT_pow2_2 = dt_dT_2*dt_dT_2
          t_powm2_3 = inverse_t_3*inverse_t_3
          t_powm1p66 = t_pow0p34*t_powm2_3
          t_powm0p3333_2 = inverse_t_3*t_pow0p6667
          t_powm1p5 = sqrt_t_2*t_powm2_3
          t_powm0p1667 = inverse_t_3*t_pow0p8333
          base_pow2 = base*base
          density_excess_5 = exp_2 - 1.0_dp
          ddensity_excess_dT_5 = base*exp_2
          d2density_excess_dT2_5 = (0.1559638875_dp*dt_dT_pow2_2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2_2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2_2*t_powm0p3333_2 + &
              0.5995785583333333_dp*dt_dT_pow2_2*t_powm0p1667)*exp_2 + base_pow2*exp_2
        else
          density_excess_5 = nan
          ddensity_excess_dT_5 = 0.0_dp
          d2density_excess_dT2_5 = 0.0_dp
        end if
        density_excess_4 = density_excess_5
        ln_f_solvent_2 = nan
        ddensity_excess_dT_4 = ddensity_excess_dT_5
        dln_f_solvent_dT_2 = 0.0_dp
        d2density_excess_dT2_4 = d2density_excess_dT2_5
        d2ln_f_solvent_dT2_2 = 0.0_dp
      end if
      density_excess_2 = density_excess_4
      ln_f_solvent = ln_f_solvent_2
      ddensity_excess_dT_2 = ddensity_excess_dT_4
      dln_f_solvent_dT = dln_f_solvent_dT_2
      d2density_excess_dT2_2 = d2density_excess_dT2_4
      d2ln_f_solvent_dT2 = d2ln_f_solvent_dT2_2
    end if
    rho_c_4 = RHO_C_OF_2(solvent)
    rho_liquid_3 = (1.0_dp + density_excess_2)*rho_c_4
    rho = 0.001_dp*rho_liquid_3
    rho_excess = rho - rho_c
    rho_excess_pow2 = rho_excess*rho_excess
    terms = rho_excess*B + rho_excess_pow2*B1 + A
    exp_3 = exp(5.463_dp - 0.02_dp*T)
    ln_k_2 = inverse_T*terms + exp_3*rho*C + ln_f_solvent
    drho_liquid_dT_3 = ddensity_excess_dT_2*rho_c_4
    drho_dT = 0.001_dp*drho_liquid_dT_3
    terms_2 = drho_dT*B + 2.0_dp*drho_dT*rho_excess*B1
    dln_k_dT = inverse_T*terms_2 - T_powm2*terms + drho_dT*exp_3*C - 0.02_dp*exp_3*rho*C + dln_f_solvent_dT
    d2rho_liquid_dT2_3 = d2density_excess_dT2_2*rho_c_4
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2_3
    drho_dT_pow2 = drho_dT*drho_dT
    d2ln_k_dT2 = (d2rho_dT2*B + 2.0_dp*drho_dT_pow2*B1 + 2.0_dp*d2rho_dT2*rho_excess*B1)*inverse_T - &
        2.0_dp*T_powm2*terms_2 + 2.0_dp*T_powm3*terms + d2rho_dT2*exp_3*C - 0.04_dp*drho_dT*exp_3*C + &
        0.0004_dp*exp_3*rho*C + d2ln_f_solvent_dT2
    P_standard = 100000.0_dp
    terms_3 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_3*T
    T_pow2_4 = T*T
    enthalpy_2 = -R*T_pow2_4*dln_k_dT
    entropy_2 = -R*terms_3 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_4*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(B1) .or. &
        missing(C)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: dln_k_dA, rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, &
        t_pow4, t_pow5, t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, &
        t_pow36, t_pow36p67, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, &
        t_pow35, t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, dt_dT_pow2, t_pow3p333, t_pow34p67, &
        t_pow12p33, t_powm2, t_powm1p333, t_powm1p667, density_excess, ddensity_excess_dT, &
        d2density_excess_dT2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, &
        t_pow10, t_pow11, t_pow11p3, t_pow1p6, t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, &
        density_excess_2, ddensity_excess_dT_2, d2density_excess_dT2_2, sqrt_t, t_pow0p34, t_pow0p1667, &
        t_pow0p8333, t_pow1p833, exp_2, t_powm0p5, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, &
        base_pow2, density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3, rho_c_2, rho_liquid, rho, &
        rho_excess, dln_k_dB, rho_excess_pow2, dln_k_dB1, exp_3, dln_k_dC, T_powm2_2, d2ln_k_dT_dA, &
        drho_liquid_dT, drho_dT, d2ln_k_dT_dB, d2ln_k_dT_dB1, d2ln_k_dT_dC, T_powm3, d3ln_k_dT2_dA, &
        d2rho_liquid_dT2, d2rho_dT2, d3ln_k_dT2_dB, drho_dT_pow2, d3ln_k_dT2_dB1, d3ln_k_dT2_dC, R, &
        dgibbs_dA, dgibbs_dB, dgibbs_dB1, dgibbs_dC, T_pow2_2, denthalpy_dA, denthalpy_dB, denthalpy_dB1, &
        denthalpy_dC, dentropy_dA, dentropy_dB, dentropy_dB1, dentropy_dC, dheat_capacity_dA, &
        dheat_capacity_dB, dheat_capacity_dB1, dheat_capacity_dC, d_ln_k_d_A, d_ln_k_d_B, d_ln_k_d_B1, &
        d_ln_k_d_C, d_dlnk_dT_d_A, d_dlnk_dT_d_B, d_dlnk_dT_d_B1, d_dlnk_dT_d_C, d_d2lnk_dT2_d_A, &
        d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_B1, d_d2lnk_dT2_d_C, d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_B1, &
        d_gibbs_d_C, d_enthalpy_d_A, d_enthalpy_d_B, d_enthalpy_d_B1, d_enthalpy_d_C, d_entropy_d_A, &
        d_entropy_d_B, d_entropy_d_B1, d_entropy_d_C, d_heat_capacity_d_A, d_heat_capacity_d_B, &
        d_heat_capacity_d_B1, d_heat_capacity_d_C, in_range

    if (.not. known(solvent, 98304_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    dln_k_dA = 1.0_dp/T
    rho_c = RHO_C_OF(solvent)
    if (solvent == GASSOL_H2O) then
      Tc = TC_OF_3(solvent)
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
      dt_dT = -inverse_Tc
      t_pow12 = t_pow6*t_pow6
      t_pow13 = t_2*t_pow12
      t_pow13p33 = t_pow0p3333*t_pow13
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow16 = t_pow8*t_pow8
      t_pow17 = t_2*t_pow16
      t_pow34 = t_pow17*t_pow17
      t_pow35 = t_2*t_pow34
      t_pow35p67 = t_pow0p6667*t_pow35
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
    else
      if (solvent == GASSOL_D2O) then
        Tc = TC_OF_3(solvent)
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
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t = 1.0_dp/t_2
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t*inverse_t
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t*t_pow0p45
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        d2density_excess_dT2_2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
            0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
      else
        if (solvent == GASSOL_CO2) then
          Tc = TC_OF_3(solvent)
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
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833)
          dt_dT = -inverse_Tc
          inverse_t = 1.0_dp/t_2
          t_powm0p5 = inverse_t*sqrt_t
          t_powm0p66 = inverse_t*t_pow0p34
          base = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
          dt_dT_pow2 = dt_dT*dt_dT
          t_powm2 = inverse_t*inverse_t
          t_powm1p66 = t_pow0p34*t_powm2
          t_powm0p3333 = inverse_t*t_pow0p6667
          t_powm1p5 = sqrt_t*t_powm2
          t_powm0p1667 = inverse_t*t_pow0p8333
          base_pow2 = base*base
          density_excess_3 = exp_2 - 1.0_dp
          ddensity_excess_dT_3 = base*exp_2
          d2density_excess_dT2_3 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + &
              0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2
        else
          density_excess_3 = nan
          ddensity_excess_dT_3 = 0.0_dp
          d2density_excess_dT2_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        d2density_excess_dT2_2 = d2density_excess_dT2_3
      end if
      density_excess = density_excess_2
      ddensity_excess_dT = ddensity_excess_dT_2
      d2density_excess_dT2 = d2density_excess_dT2_2
    end if
    rho_c_2 = RHO_C_OF_2(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c_2
    rho = 0.001_dp*rho_liquid
    rho_excess = rho - rho_c
    dln_k_dB = dln_k_dA*rho_excess
    rho_excess_pow2 = rho_excess*rho_excess
    dln_k_dB1 = dln_k_dA*rho_excess_pow2
    exp_3 = exp(5.463_dp - 0.02_dp*T)
    dln_k_dC = exp_3*rho
    T_powm2_2 = dln_k_dA*dln_k_dA
    d2ln_k_dT_dA = -T_powm2_2
    drho_liquid_dT = ddensity_excess_dT*rho_c_2
    drho_dT = 0.001_dp*drho_liquid_dT
    d2ln_k_dT_dB = dln_k_dA*drho_dT - T_powm2_2*rho_excess
    d2ln_k_dT_dB1 = 2.0_dp*dln_k_dA*drho_dT*rho_excess - T_powm2_2*rho_excess_pow2
    d2ln_k_dT_dC = drho_dT*exp_3 - 0.02_dp*exp_3*rho
    T_powm3 = T_powm2_2*dln_k_dA
    d3ln_k_dT2_dA = 2.0_dp*T_powm3
    d2rho_liquid_dT2 = d2density_excess_dT2*rho_c_2
    d2rho_dT2 = 0.001_dp*d2rho_liquid_dT2
    d3ln_k_dT2_dB = d2rho_dT2*dln_k_dA - 2.0_dp*T_powm2_2*drho_dT + 2.0_dp*T_powm3*rho_excess
    drho_dT_pow2 = drho_dT*drho_dT
    d3ln_k_dT2_dB1 = (2.0_dp*drho_dT_pow2 + 2.0_dp*d2rho_dT2*rho_excess)*dln_k_dA + &
        2.0_dp*T_powm3*rho_excess_pow2 - 4.0_dp*T_powm2_2*drho_dT*rho_excess
    d3ln_k_dT2_dC = d2rho_dT2*exp_3 - 0.04_dp*drho_dT*exp_3 + 0.0004_dp*exp_3*rho
    R = 8.31446261815324_dp
    dgibbs_dA = R*dln_k_dA*T
    dgibbs_dB = R*dln_k_dB*T
    dgibbs_dB1 = R*dln_k_dB1*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2_2 = T*T
    denthalpy_dA = -R*T_pow2_2*d2ln_k_dT_dA
    denthalpy_dB = -R*T_pow2_2*d2ln_k_dT_dB
    denthalpy_dB1 = -R*T_pow2_2*d2ln_k_dT_dB1
    denthalpy_dC = -R*T_pow2_2*d2ln_k_dT_dC
    dentropy_dA = -R*dln_k_dA - R*d2ln_k_dT_dA*T
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dentropy_dB1 = -R*dln_k_dB1 - R*d2ln_k_dT_dB1*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2_2*d3ln_k_dT2_dA - 2.0_dp*R*d2ln_k_dT_dA*T
    dheat_capacity_dB = -R*T_pow2_2*d3ln_k_dT2_dB - 2.0_dp*R*d2ln_k_dT_dB*T
    dheat_capacity_dB1 = -R*T_pow2_2*d3ln_k_dT2_dB1 - 2.0_dp*R*d2ln_k_dT_dB1*T
    dheat_capacity_dC = -R*T_pow2_2*d3ln_k_dT2_dC - 2.0_dp*R*d2ln_k_dT_dC*T
    d_ln_k_d_A = dln_k_dA
    d_ln_k_d_B = dln_k_dB
    d_ln_k_d_B1 = dln_k_dB1
    d_ln_k_d_C = dln_k_dC
    d_dlnk_dT_d_A = d2ln_k_dT_dA
    d_dlnk_dT_d_B = d2ln_k_dT_dB
    d_dlnk_dT_d_B1 = d2ln_k_dT_dB1
    d_dlnk_dT_d_C = d2ln_k_dT_dC
    d_d2lnk_dT2_d_A = d3ln_k_dT2_dA
    d_d2lnk_dT2_d_B = d3ln_k_dT2_dB
    d_d2lnk_dT2_d_B1 = d3ln_k_dT2_dB1
    d_d2lnk_dT2_d_C = d3ln_k_dT2_dC
    d_gibbs_d_A = dgibbs_dA
    d_gibbs_d_B = dgibbs_dB
    d_gibbs_d_B1 = dgibbs_dB1
    d_gibbs_d_C = dgibbs_dC
    d_enthalpy_d_A = denthalpy_dA
    d_enthalpy_d_B = denthalpy_dB
    d_enthalpy_d_B1 = denthalpy_dB1
    d_enthalpy_d_C = denthalpy_dC
    d_entropy_d_A = dentropy_dA
    d_entropy_d_B = dentropy_dB
    d_entropy_d_B1 = dentropy_dB1
    d_entropy_d_C = dentropy_dC
    d_heat_capacity_d_A = dheat_capacity_dA
    d_heat_capacity_d_B = dheat_capacity_dB
    d_heat_capacity_d_B1 = dheat_capacity_dB1
    d_heat_capacity_d_C = dheat_capacity_dC
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_ln_k_d_B1_out)) d_ln_k_d_B1_out = d_ln_k_d_B1
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_B1_out)) d_dlnk_dT_d_B1_out = d_dlnk_dT_d_B1
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_B1_out)) d_d2lnk_dT2_d_B1_out = d_d2lnk_dT2_d_B1
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_gibbs_d_B1_out)) d_gibbs_d_B1_out = d_gibbs_d_B1
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_enthalpy_d_B1_out)) d_enthalpy_d_B1_out = d_enthalpy_d_B1
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_entropy_d_B1_out)) d_entropy_d_B1_out = d_entropy_d_B1
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    if (present(d_heat_capacity_d_B1_out)) d_heat_capacity_d_B1_out = d_heat_capacity_d_B1
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = d_heat_capacity_d_C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(B1) .or. &
        missing(C)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, ln_Tr, Tr_pow0p59, inverse_Tr, Tr_powm0p41, t_2, exp_t, ln_t, t_pow0p355, &
        terms, dt_dT, inverse_t, dt_dT_pow2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, &
        t_pow1p5, t_pow3p5, t_pow6p5, t_pow2p5, t_powm0p5, t_pow5, t_pow5p5, wagner_sum, dwagner_sum_dT, &
        d2wagner_sum_dT2, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow2p6, t_pow1p6, t_powm0p11, &
        wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2, wagner_sum_3, dwagner_sum_dT_3, &
        d2wagner_sum_dT2_3, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k_2, Tr_powm2, Tr_powm1p41, &
        t_powm0p645, dln_Pr_sat_dT, dnear_critical_dT, dln_k_dT, Tr_powm3, Tr_powm2p41, dTr_dT_pow2, t_powm2, &
        t_powm1p645, d2ln_Pr_sat_dT2, d2near_critical_dT2, d2ln_k_dT2, R, P_standard, terms_2, gibbs_2, &
        T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    inverse_Tr = 1.0_dp/Tr
    Tr_powm0p41 = Tr_pow0p59*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    exp_t = exp(t_2)
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    terms = t_pow0p355*B + A
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    dt_dT_pow2 = dt_dT*dt_dT
    if (solvent == GASSOL_H2O) then
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5 = t_2*t_pow4
      t_pow5p5 = sqrt_t*t_pow5
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else
      if (solvent == GASSOL_D2O) then
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow1p6 = t_2*t_pow0p6
        t_powm0p11 = inverse_t*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
            86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
      else
        if (solvent == GASSOL_CO2) then
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          t_pow3 = t_2*t_pow2
          t_powm0p5 = inverse_t*sqrt_t
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          d2wagner_sum_dT2_3 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
              39.5947608_dp*dt_dT_pow2*t_pow2
        else
          wagner_sum_3 = nan
          dwagner_sum_dT_3 = 0.0_dp
          d2wagner_sum_dT2_3 = 0.0_dp
        end if
        wagner_sum_2 = wagner_sum_3
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3
      end if
      wagner_sum = wagner_sum_2
      dwagner_sum_dT = dwagner_sum_dT_2
      d2wagner_sum_dT2 = d2wagner_sum_dT2_2
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF(solvent)
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k_2 = Tr_powm0p41*exp_t*C + near_critical
    Tr_powm2 = inverse_Tr*inverse_Tr
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    t_powm0p645 = inverse_t*t_pow0p355
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355_dp*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = Tr_powm0p41*dt_dT*exp_t*C - 0.41_dp*Tr_powm1p41*dTr_dT*exp_t*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    dTr_dT_pow2 = dTr_dT*dTr_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*terms - 0.228975_dp*dt_dT_pow2*inverse_Tr*t_powm1p645*B &
        - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2
    d2ln_k_dT2 = Tr_powm0p41*dt_dT_pow2*exp_t*C + 0.5781_dp*Tr_powm2p41*dTr_dT_pow2*exp_t*C - &
        0.82_dp*Tr_powm1p41*dTr_dT*dt_dT*exp_t*C + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_2 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_2*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_2 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, dnear_critical_dA, t_2, ln_t, t_pow0p355, dnear_critical_dB, ln_Tr, &
        Tr_pow0p59, Tr_powm0p41, exp_t, dln_k_dC, Tr_powm2, d2near_critical_dT_dA, dt_dT, inverse_t, &
        t_powm0p645, d2near_critical_dT_dB, Tr_powm1p41, d2ln_k_dT_dC, Tr_powm3, dTr_dT_pow2, &
        d3near_critical_dT2_dA, dt_dT_pow2, t_powm2, t_powm1p645, d3near_critical_dT2_dB, Tr_powm2p41, &
        d3ln_k_dT2_dC, R, dgibbs_dA, dgibbs_dB, dgibbs_dC, T_pow2, denthalpy_dA, denthalpy_dB, denthalpy_dC, &
        dentropy_dA, dentropy_dB, dentropy_dC, dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dC, &
        d_ln_k_d_A, d_ln_k_d_B, d_ln_k_d_C, d_dlnk_dT_d_A, d_dlnk_dT_d_B, d_dlnk_dT_d_C, d_d2lnk_dT2_d_A, &
        d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_C, d_enthalpy_d_A, &
        d_enthalpy_d_B, d_enthalpy_d_C, d_entropy_d_A, d_entropy_d_B, d_entropy_d_C, d_heat_capacity_d_A, &
        d_heat_capacity_d_B, d_heat_capacity_d_C, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    dnear_critical_dA = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    ln_Tr = log(Tr)
    Tr_pow0p59 = exp(0.59_dp*ln_Tr)
    Tr_powm0p41 = Tr_pow0p59*dnear_critical_dA
    exp_t = exp(t_2)
    dln_k_dC = Tr_powm0p41*exp_t
    Tr_powm2 = dnear_critical_dA*dnear_critical_dA
    d2near_critical_dT_dA = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    d2near_critical_dT_dB = 0.355_dp*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    Tr_powm1p41 = Tr_pow0p59*Tr_powm2
    d2ln_k_dT_dC = Tr_powm0p41*dt_dT*exp_t - 0.41_dp*Tr_powm1p41*dTr_dT*exp_t
    Tr_powm3 = Tr_powm2*dnear_critical_dA
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d3near_critical_dT2_dA = 2.0_dp*Tr_powm3*dTr_dT_pow2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d3near_critical_dT2_dB = 2.0_dp*Tr_powm3*dTr_dT_pow2*t_pow0p355 - &
        0.228975_dp*dnear_critical_dA*dt_dT_pow2*t_powm1p645 - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645
    Tr_powm2p41 = Tr_pow0p59*Tr_powm3
    d3ln_k_dT2_dC = Tr_powm0p41*dt_dT_pow2*exp_t + 0.5781_dp*Tr_powm2p41*dTr_dT_pow2*exp_t - &
        0.82_dp*Tr_powm1p41*dTr_dT*dt_dT*exp_t
    R = 8.31446261815324_dp
    dgibbs_dA = R*dnear_critical_dA*T
    dgibbs_dB = R*dnear_critical_dB*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA
    denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T
    dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0_dp*R*d2near_critical_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0_dp*R*d2near_critical_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0_dp*R*d2ln_k_dT_dC*T
    d_ln_k_d_A = dnear_critical_dA
    d_ln_k_d_B = dnear_critical_dB
    d_ln_k_d_C = dln_k_dC
    d_dlnk_dT_d_A = d2near_critical_dT_dA
    d_dlnk_dT_d_B = d2near_critical_dT_dB
    d_dlnk_dT_d_C = d2ln_k_dT_dC
    d_d2lnk_dT2_d_A = d3near_critical_dT2_dA
    d_d2lnk_dT2_d_B = d3near_critical_dT2_dB
    d_d2lnk_dT2_d_C = d3ln_k_dT2_dC
    d_gibbs_d_A = dgibbs_dA
    d_gibbs_d_B = dgibbs_dB
    d_gibbs_d_C = dgibbs_dC
    d_enthalpy_d_A = denthalpy_dA
    d_enthalpy_d_B = denthalpy_dB
    d_enthalpy_d_C = denthalpy_dC
    d_entropy_d_A = dentropy_dA
    d_entropy_d_B = dentropy_dB
    d_entropy_d_C = dentropy_dC
    d_heat_capacity_d_A = dheat_capacity_dA
    d_heat_capacity_d_B = dheat_capacity_dB
    d_heat_capacity_d_C = dheat_capacity_dC
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = d_heat_capacity_d_C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, t_2, base, sqrt_base, base_pow1p5, ln_t, t_pow0p355, terms, &
        dt_dT, inverse_t, dt_dT_pow2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, t_pow1p5, &
        t_pow3p5, t_pow6p5, t_pow2p5, t_powm0p5, t_pow5, t_pow5p5, wagner_sum, dwagner_sum_dT, &
        d2wagner_sum_dT2, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, t_pow2p6, t_pow1p6, t_powm0p11, &
        wagner_sum_2, dwagner_sum_dT_2, d2wagner_sum_dT2_2, wagner_sum_3, dwagner_sum_dT_3, &
        d2wagner_sum_dT2_3, ln_Pr_sat, Pc, ln_P_sat, near_critical, ln_k_2, Tr_powm2, base_2, sqrt_2, &
        t_powm0p645, dln_Pr_sat_dT, dnear_critical_dT, dln_k_dT, Tr_powm3, dTr_dT_pow2, base_pow2, &
        inverse_base, base_powm0p5, t_powm2, t_powm1p645, d2ln_Pr_sat_dT2, d2near_critical_dT2, d2ln_k_dT2, &
        R, P_standard, terms_2, gibbs_2, T_pow2_2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, &
        d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    base = inverse_Tr*t_2
    sqrt_base = sqrt(base)
    base_pow1p5 = base*sqrt_base
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    terms = t_pow0p355*B + A
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    dt_dT_pow2 = dt_dT*dt_dT
    if (solvent == GASSOL_H2O) then
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5 = t_2*t_pow4
      t_pow5p5 = sqrt_t*t_pow5
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else
      if (solvent == GASSOL_D2O) then
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow1p6 = t_2*t_pow0p6
        t_powm0p11 = inverse_t*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
            86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
      else
        if (solvent == GASSOL_CO2) then
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          t_pow3 = t_2*t_pow2
          t_powm0p5 = inverse_t*sqrt_t
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          d2wagner_sum_dT2_3 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
              39.5947608_dp*dt_dT_pow2*t_pow2
        else
          wagner_sum_3 = nan
          dwagner_sum_dT_3 = 0.0_dp
          d2wagner_sum_dT2_3 = 0.0_dp
        end if
        wagner_sum_2 = wagner_sum_3
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3
      end if
      wagner_sum = wagner_sum_2
      dwagner_sum_dT = dwagner_sum_dT_2
      d2wagner_sum_dT2 = d2wagner_sum_dT2_2
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF(solvent)
    ln_P_sat = ln_Pr_sat + log(Pc)
    near_critical = inverse_Tr*terms + ln_P_sat
    ln_k_2 = base_pow1p5*C + near_critical
    Tr_powm2 = inverse_Tr*inverse_Tr
    base_2 = dt_dT*inverse_Tr - Tr_powm2*dTr_dT*t_2
    sqrt_2 = sqrt(base)
    t_powm0p645 = inverse_t*t_pow0p355
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    dnear_critical_dT = 0.355_dp*dt_dT*inverse_Tr*t_powm0p645*B - Tr_powm2*dTr_dT*terms + dln_Pr_sat_dT
    dln_k_dT = 1.5_dp*base_2*sqrt_2*C + dnear_critical_dT
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    base_pow2 = base_2*base_2
    inverse_base = 1.0_dp/base
    base_powm0p5 = inverse_base*sqrt_base
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    d2near_critical_dT2 = 2.0_dp*Tr_powm3*dTr_dT_pow2*terms - 0.228975_dp*dt_dT_pow2*inverse_Tr*t_powm1p645*B &
        - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645*B + d2ln_Pr_sat_dT2
    d2ln_k_dT2 = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - 2.0_dp*Tr_powm2*dTr_dT*dt_dT)*sqrt_2*C + &
        0.75_dp*base_pow2*base_powm0p5*C + d2near_critical_dT2
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_2 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_2*T
    T_pow2_2 = T*T
    enthalpy_2 = -R*T_pow2_2*dln_k_dT
    entropy_2 = -R*terms_2 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, dnear_critical_dA, t_2, ln_t, t_pow0p355, dnear_critical_dB, base, sqrt_base, &
        base_pow1p5, Tr_powm2, d2near_critical_dT_dA, dt_dT, inverse_t, t_powm0p645, d2near_critical_dT_dB, &
        base_2, sqrt_2, d2ln_k_dT_dC, Tr_powm3, dTr_dT_pow2, d3near_critical_dT2_dA, dt_dT_pow2, t_powm2, &
        t_powm1p645, d3near_critical_dT2_dB, base_pow2, inverse_base, base_powm0p5, d3ln_k_dT2_dC, R, &
        dgibbs_dA, dgibbs_dB, dgibbs_dC, T_pow2, denthalpy_dA, denthalpy_dB, denthalpy_dC, dentropy_dA, &
        dentropy_dB, dentropy_dC, dheat_capacity_dA, dheat_capacity_dB, dheat_capacity_dC, d_ln_k_d_A, &
        d_ln_k_d_B, d_ln_k_d_C, d_dlnk_dT_d_A, d_dlnk_dT_d_B, d_dlnk_dT_d_C, d_d2lnk_dT2_d_A, &
        d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, d_gibbs_d_A, d_gibbs_d_B, d_gibbs_d_C, d_enthalpy_d_A, &
        d_enthalpy_d_B, d_enthalpy_d_C, d_entropy_d_A, d_entropy_d_B, d_entropy_d_C, d_heat_capacity_d_A, &
        d_heat_capacity_d_B, d_heat_capacity_d_C, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    dnear_critical_dA = 1.0_dp/Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p355 = exp(0.355_dp*ln_t)
    dnear_critical_dB = dnear_critical_dA*t_pow0p355
    base = dnear_critical_dA*t_2
    sqrt_base = sqrt(base)
    base_pow1p5 = base*sqrt_base
    Tr_powm2 = dnear_critical_dA*dnear_critical_dA
    d2near_critical_dT_dA = -Tr_powm2*dTr_dT
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p645 = inverse_t*t_pow0p355
    d2near_critical_dT_dB = 0.355_dp*dnear_critical_dA*dt_dT*t_powm0p645 - Tr_powm2*dTr_dT*t_pow0p355
    base_2 = dnear_critical_dA*dt_dT - Tr_powm2*dTr_dT*t_2
    sqrt_2 = sqrt(base)
    d2ln_k_dT_dC = 1.5_dp*base_2*sqrt_2
    Tr_powm3 = Tr_powm2*dnear_critical_dA
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d3near_critical_dT2_dA = 2.0_dp*Tr_powm3*dTr_dT_pow2
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p645 = t_pow0p355*t_powm2
    d3near_critical_dT2_dB = 2.0_dp*Tr_powm3*dTr_dT_pow2*t_pow0p355 - &
        0.228975_dp*dnear_critical_dA*dt_dT_pow2*t_powm1p645 - 0.71_dp*Tr_powm2*dTr_dT*dt_dT*t_powm0p645
    base_pow2 = base_2*base_2
    inverse_base = 1.0_dp/base
    base_powm0p5 = inverse_base*sqrt_base
    d3ln_k_dT2_dC = 1.5_dp*(2.0_dp*Tr_powm3*dTr_dT_pow2*t_2 - 2.0_dp*Tr_powm2*dTr_dT*dt_dT)*sqrt_2 + &
        0.75_dp*base_pow2*base_powm0p5
    R = 8.31446261815324_dp
    dgibbs_dA = R*dnear_critical_dA*T
    dgibbs_dB = R*dnear_critical_dB*T
    dgibbs_dC = R*base_pow1p5*T
    T_pow2 = T*T
    denthalpy_dA = -R*T_pow2*d2near_critical_dT_dA
    denthalpy_dB = -R*T_pow2*d2near_critical_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R*dnear_critical_dA - R*d2near_critical_dT_dA*T
    dentropy_dB = -R*dnear_critical_dB - R*d2near_critical_dT_dB*T
    dentropy_dC = -R*base_pow1p5 - R*d2ln_k_dT_dC*T
    dheat_capacity_dA = -R*T_pow2*d3near_critical_dT2_dA - 2.0_dp*R*d2near_critical_dT_dA*T
    dheat_capacity_dB = -R*T_pow2*d3near_critical_dT2_dB - 2.0_dp*R*d2near_critical_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0_dp*R*d2ln_k_dT_dC*T
    d_ln_k_d_A = dnear_critical_dA
    d_ln_k_d_B = dnear_critical_dB
    d_ln_k_d_C = base_pow1p5
    d_dlnk_dT_d_A = d2near_critical_dT_dA
    d_dlnk_dT_d_B = d2near_critical_dT_dB
    d_dlnk_dT_d_C = d2ln_k_dT_dC
    d_d2lnk_dT2_d_A = d3near_critical_dT2_dA
    d_d2lnk_dT2_d_B = d3near_critical_dT2_dB
    d_d2lnk_dT2_d_C = d3ln_k_dT2_dC
    d_gibbs_d_A = dgibbs_dA
    d_gibbs_d_B = dgibbs_dB
    d_gibbs_d_C = dgibbs_dC
    d_enthalpy_d_A = denthalpy_dA
    d_enthalpy_d_B = denthalpy_dB
    d_enthalpy_d_C = denthalpy_dC
    d_entropy_d_A = dentropy_dA
    d_entropy_d_B = dentropy_dB
    d_entropy_d_C = dentropy_dC
    d_heat_capacity_d_A = dheat_capacity_dA
    d_heat_capacity_d_B = dheat_capacity_dB
    d_heat_capacity_d_C = dheat_capacity_dC
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = d_heat_capacity_d_C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, t_2, ln_t, t_pow0p3333, t_pow0p6667, terms, ln_k_2, &
        dt_dT, inverse_t, t_powm0p6667, t_powm0p3333, terms_2, Tr_powm3, dln_k_dT, dt_dT_pow2, t_powm2, &
        t_powm1p333, t_powm1p667, Tr_powm4, dTr_dT_pow2, d2ln_k_dT2, R, P_standard, terms_3, gibbs_2, T_pow2, &
        enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, &
        heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    terms = t_pow0p3333*B + t_pow0p6667*C
    ln_k_2 = 13.815510557964274_dp + Tr_powm2*terms + A
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    terms_2 = 0.3333333333333333_dp*dt_dT*t_powm0p6667*B + 0.6666666666666666_dp*dt_dT*t_powm0p3333*C
    Tr_powm3 = Tr_powm2*inverse_Tr
    dln_k_dT = Tr_powm2*terms_2 - 2.0_dp*Tr_powm3*dTr_dT*terms
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p333 = t_pow0p6667*t_powm2
    t_powm1p667 = t_pow0p3333*t_powm2
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_k_dT2 = (-0.2222222222222222_dp*dt_dT_pow2*t_powm1p333*C - &
        0.2222222222222222_dp*dt_dT_pow2*t_powm1p667*B)*Tr_powm2 - 4.0_dp*Tr_powm3*dTr_dT*terms_2 + &
        6.0_dp*Tr_powm4*dTr_dT_pow2*terms
    R = 8.31446261815324_dp
    P_standard = 100000.0_dp
    terms_3 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_3*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms_3 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, Tr, inverse_Tr, Tr_powm2, t_2, ln_t, t_pow0p3333, dln_k_dB, t_pow0p6667, &
        dln_k_dC, Tr_powm3, dt_dT, inverse_t, t_powm0p6667, d2ln_k_dT_dB, t_powm0p3333, d2ln_k_dT_dC, &
        Tr_powm4, dTr_dT_pow2, dt_dT_pow2, t_powm2, t_powm1p667, d3ln_k_dT2_dB, t_powm1p333, d3ln_k_dT2_dC, &
        R, dgibbs_dA, dgibbs_dB, dgibbs_dC, T_pow2, denthalpy_dB, denthalpy_dC, dentropy_dA, dentropy_dB, &
        dentropy_dC, dheat_capacity_dB, dheat_capacity_dC, d_ln_k_d_A, d_ln_k_d_B, d_ln_k_d_C, d_dlnk_dT_d_A, &
        d_dlnk_dT_d_B, d_dlnk_dT_d_C, d_d2lnk_dT2_d_A, d_d2lnk_dT2_d_B, d_d2lnk_dT2_d_C, d_gibbs_d_A, &
        d_gibbs_d_B, d_gibbs_d_C, d_enthalpy_d_A, d_enthalpy_d_B, d_enthalpy_d_C, d_entropy_d_A, &
        d_entropy_d_B, d_entropy_d_C, d_heat_capacity_d_A, d_heat_capacity_d_B, d_heat_capacity_d_C, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    t_2 = (Tc - T)*dTr_dT
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    dln_k_dB = Tr_powm2*t_pow0p3333
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    dln_k_dC = Tr_powm2*t_pow0p6667
    Tr_powm3 = Tr_powm2*inverse_Tr
    dt_dT = -dTr_dT
    inverse_t = 1.0_dp/t_2
    t_powm0p6667 = inverse_t*t_pow0p3333
    d2ln_k_dT_dB = 0.3333333333333333_dp*Tr_powm2*dt_dT*t_powm0p6667 - 2.0_dp*Tr_powm3*dTr_dT*t_pow0p3333
    t_powm0p3333 = inverse_t*t_pow0p6667
    d2ln_k_dT_dC = 0.6666666666666666_dp*Tr_powm2*dt_dT*t_powm0p3333 - 2.0_dp*Tr_powm3*dTr_dT*t_pow0p6667
    Tr_powm4 = Tr_powm2*Tr_powm2
    dTr_dT_pow2 = dTr_dT*dTr_dT
    dt_dT_pow2 = dt_dT*dt_dT
    t_powm2 = inverse_t*inverse_t
    t_powm1p667 = t_pow0p3333*t_powm2
    d3ln_k_dT2_dB = 6.0_dp*Tr_powm4*dTr_dT_pow2*t_pow0p3333 - &
        0.2222222222222222_dp*Tr_powm2*dt_dT_pow2*t_powm1p667 - &
        1.3333333333333333_dp*Tr_powm3*dTr_dT*dt_dT*t_powm0p6667
    t_powm1p333 = t_pow0p6667*t_powm2
    d3ln_k_dT2_dC = 6.0_dp*Tr_powm4*dTr_dT_pow2*t_pow0p6667 - &
        0.2222222222222222_dp*Tr_powm2*dt_dT_pow2*t_powm1p333 - &
        2.6666666666666665_dp*Tr_powm3*dTr_dT*dt_dT*t_powm0p3333
    R = 8.31446261815324_dp
    dgibbs_dA = R*T
    dgibbs_dB = R*dln_k_dB*T
    dgibbs_dC = R*dln_k_dC*T
    T_pow2 = T*T
    denthalpy_dB = -R*T_pow2*d2ln_k_dT_dB
    denthalpy_dC = -R*T_pow2*d2ln_k_dT_dC
    dentropy_dA = -R
    dentropy_dB = -R*dln_k_dB - R*d2ln_k_dT_dB*T
    dentropy_dC = -R*dln_k_dC - R*d2ln_k_dT_dC*T
    dheat_capacity_dB = -R*T_pow2*d3ln_k_dT2_dB - 2.0_dp*R*d2ln_k_dT_dB*T
    dheat_capacity_dC = -R*T_pow2*d3ln_k_dT2_dC - 2.0_dp*R*d2ln_k_dT_dC*T
    d_ln_k_d_A = 1.0_dp
    d_ln_k_d_B = dln_k_dB
    d_ln_k_d_C = dln_k_dC
    d_dlnk_dT_d_A = 0.0_dp
    d_dlnk_dT_d_B = d2ln_k_dT_dB
    d_dlnk_dT_d_C = d2ln_k_dT_dC
    d_d2lnk_dT2_d_A = 0.0_dp
    d_d2lnk_dT2_d_B = d3ln_k_dT2_dB
    d_d2lnk_dT2_d_C = d3ln_k_dT2_dC
    d_gibbs_d_A = dgibbs_dA
    d_gibbs_d_B = dgibbs_dB
    d_gibbs_d_C = dgibbs_dC
    d_enthalpy_d_A = 0.0_dp
    d_enthalpy_d_B = denthalpy_dB
    d_enthalpy_d_C = denthalpy_dC
    d_entropy_d_A = dentropy_dA
    d_entropy_d_B = dentropy_dB
    d_entropy_d_C = dentropy_dC
    d_heat_capacity_d_A = 0.0_dp
    d_heat_capacity_d_B = dheat_capacity_dB
    d_heat_capacity_d_C = dheat_capacity_dC
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_out)) d_ln_k_d_A_out = d_ln_k_d_A
    if (present(d_ln_k_d_B_out)) d_ln_k_d_B_out = d_ln_k_d_B
    if (present(d_ln_k_d_C_out)) d_ln_k_d_C_out = d_ln_k_d_C
    if (present(d_dlnk_dT_d_A_out)) d_dlnk_dT_d_A_out = d_dlnk_dT_d_A
    if (present(d_dlnk_dT_d_B_out)) d_dlnk_dT_d_B_out = d_dlnk_dT_d_B
    if (present(d_dlnk_dT_d_C_out)) d_dlnk_dT_d_C_out = d_dlnk_dT_d_C
    if (present(d_d2lnk_dT2_d_A_out)) d_d2lnk_dT2_d_A_out = d_d2lnk_dT2_d_A
    if (present(d_d2lnk_dT2_d_B_out)) d_d2lnk_dT2_d_B_out = d_d2lnk_dT2_d_B
    if (present(d_d2lnk_dT2_d_C_out)) d_d2lnk_dT2_d_C_out = d_d2lnk_dT2_d_C
    if (present(d_gibbs_d_A_out)) d_gibbs_d_A_out = d_gibbs_d_A
    if (present(d_gibbs_d_B_out)) d_gibbs_d_B_out = d_gibbs_d_B
    if (present(d_gibbs_d_C_out)) d_gibbs_d_C_out = d_gibbs_d_C
    if (present(d_enthalpy_d_A_out)) d_enthalpy_d_A_out = d_enthalpy_d_A
    if (present(d_enthalpy_d_B_out)) d_enthalpy_d_B_out = d_enthalpy_d_B
    if (present(d_enthalpy_d_C_out)) d_enthalpy_d_C_out = d_enthalpy_d_C
    if (present(d_entropy_d_A_out)) d_entropy_d_A_out = d_entropy_d_A
    if (present(d_entropy_d_B_out)) d_entropy_d_B_out = d_entropy_d_B
    if (present(d_entropy_d_C_out)) d_entropy_d_C_out = d_entropy_d_C
    if (present(d_heat_capacity_d_A_out)) d_heat_capacity_d_A_out = d_heat_capacity_d_A
    if (present(d_heat_capacity_d_B_out)) d_heat_capacity_d_B_out = d_heat_capacity_d_B
    if (present(d_heat_capacity_d_C_out)) d_heat_capacity_d_C_out = d_heat_capacity_d_C
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A) .or. missing(B) .or. missing(C)) status = &
        GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, dTr_dT, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, &
        t_pow16, t_pow17, t_pow34, t_pow35, t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, t_pow6p5, &
        t_pow2p5, dt_dT_pow2, t_pow3p333, t_pow34p67, t_pow12p33, t_powm2, t_powm1p333, t_powm1p667, &
        t_powm0p5, t_pow5p5, density_excess, wagner_sum, ddensity_excess_dT, dwagner_sum_dT, &
        d2density_excess_dT2, d2wagner_sum_dT2, t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, &
        t_pow0p45, t_pow1p45, t_pow3p6, t_pow0p89, t_pow1p89, t_pow10, t_pow11, t_pow11p3, t_pow1p6, &
        t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, t_powm0p11, density_excess_2, wagner_sum_2, &
        ddensity_excess_dT_2, dwagner_sum_dT_2, d2density_excess_dT2_2, d2wagner_sum_dT2_2, t_pow0p34, &
        t_pow0p1667, t_pow0p8333, t_pow1p833, exp_2, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, &
        base_pow2, density_excess_3, wagner_sum_3, ddensity_excess_dT_3, dwagner_sum_dT_3, &
        d2density_excess_dT2_3, d2wagner_sum_dT2_3, R, inverse_R, inverse_T_2, rho_c, inverse_rho_c, ln_K_D, &
        Tr, inverse_Tr, ln_Pr_sat, Pc, ln_P_sat, T_powm2_2, Tr_powm2, dln_Pr_sat_dT, T_powm3, Tr_powm3, &
        dTr_dT_pow2, d2ln_Pr_sat_dT2, Pc_2, Tc_2, dTr_dT_2, Tr_2, inverse_Tr_2, t_3, t_pow2_2, t_pow4_2, &
        sqrt_t_2, t_pow1p5_2, wagner_sum_4, ln_Pr_sat_2, exp_ln_Pr_sat, P_sat, ln_t_2, t_pow0p34_2, &
        t_pow0p3333_2, t_pow0p6667_2, t_pow4p667, t_pow2p333, exp_3, rho_c_2, rho_vapor, inverse_rho_vapor, &
        Z_vapor, delta, exponent, decay, beta_v, v_cross, dv_reducing_dn2, ddelta_dn2, dexponent_dn2, &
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
        dbell_dn2_4, dtau_factor3_dn2_3, dpolynomial_dn2_9, tau_offset_5, tau_offset_pow2_5, dt_dT_2, t_pow3_2
    real(dp) :: inverse_t_3, t_powm0p66_2, t_pow1p333, t_pow3p667, t_powm0p5_2, base_2, drho_vapor_dT, &
        ddelta_dT, d2delta_dn2_dT, d2tau_dn2_dT, dtau_dT, dt_dT_pow2_2, t_pow2p667, t_powm2_3, t_powm1p5_2, &
        t_powm1p66_2, base_pow2_2, d2rho_vapor_dT2, d2delta_dT2, ddelta_dT_pow2, d2tau_dT2, dtau_dT_pow2, &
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
        Delta_powm2, Delta_powm1p125, factors_4, dDelta_dT_2, d2Delta_b_dn2_dT, dDelta_b_dT, dpsi_delta_dT, &
        d2critical_term_dn2_dT, dcritical_term_dT, dpsi_tau_dT, d2decay_dn2_dT_2, ddecay_dT_2, &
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
        tau_factor1_7, tau_factor2_7, tau_pow0p375, tau_factor3_9, polynomial_17, alpha_r, base_3, &
        base_pow2_3, factors_11, exponent_10, decay_12, ln_tau, tau_pow0p2, tau_pow3p2, tau_factor1_8, &
        polynomial_18, exponent_11, decay_13, tau_factor1_9, polynomial_19, factors_12, exponent_12, &
        decay_14, tau_factor1_10, polynomial_20, exponent_13, decay_15, tau_pow3p75, tau_factor2_8, &
        polynomial_21, tau_pow0p85, tau_pow1p85, tau_factor2_9, tau_pow0p4
    real(dp) :: tau_pow1p4, tau_factor3_10, polynomial_22, departure, dtau_factor1_dT, dtau_factor3_dT, &
        dtau_factor4_dT, dtau_factor6_dT, tau_pow1p75, dtau_factor7_dT, dtau_factor8_dT, dpolynomial_dT, &
        dtau_factor1_dT_2, dtau_factor2_dT, dtau_factor3_dT_2, dtau_factor4_dT_2, dtau_factor5_dT, &
        dtau_factor8_dT_2, dpolynomial_dT_2, dtau_factor4_dT_3, dtau_factor5_dT_2, dtau_factor8_dT_3, &
        dpolynomial_dT_3, dtau_factor3_dT_3, dtau_factor5_dT_3, dtau_factor6_dT_2, dtau_factor9_dT, &
        dpolynomial_dT_4, dtau_factor2_dT_2, dpolynomial_dT_5, dbell_dT_3, dtau_factor3_dT_4, &
        dpolynomial_dT_6, dtau_factor1_dT_3, dpolynomial_dT_7, tau_powm0p125, tau_powm0p75, &
        dtau_factor1_dT_4, dtau_factor2_dT_3, tau_powm0p625, dtau_factor3_dT_5, dpolynomial_dT_8, &
        dalpha_r_dT, factors_13, terms, factors_14, dexponent_dT_8, ddecay_dT_10, dexponent_dT_9, &
        ddecay_dT_11, dexponent_dT_10, ddecay_dT_12, dexponent_dT_11, ddecay_dT_13, tau_pow2p2, &
        dtau_factor1_dT_5, dpolynomial_dT_9, dtau_factor1_dT_6, dpolynomial_dT_10, dtau_factor1_dT_7, &
        dpolynomial_dT_11, dtau_factor2_dT_4, dpolynomial_dT_12, dtau_factor2_dT_5, dtau_factor3_dT_6, &
        dpolynomial_dT_13, ddeparture_dT, d2tau_factor1_dT2, d2tau_factor3_dT2, d2tau_factor4_dT2, &
        d2tau_factor6_dT2, d2tau_factor7_dT2, d2tau_factor8_dT2, d2polynomial_dT2, d2tau_factor1_dT2_2, &
        d2tau_factor2_dT2, d2tau_factor3_dT2_2, d2tau_factor4_dT2_2, d2tau_factor5_dT2, d2tau_factor8_dT2_2, &
        d2polynomial_dT2_2, d2tau_factor4_dT2_3, d2tau_factor5_dT2_2, d2tau_factor8_dT2_3, &
        d2polynomial_dT2_3, d2tau_factor3_dT2_3, d2tau_factor5_dT2_3, d2tau_factor6_dT2_2, d2tau_factor9_dT2, &
        d2polynomial_dT2_4, d2tau_factor2_dT2_2, d2polynomial_dT2_5, d2bell_dT2_3, d2tau_factor3_dT2_4, &
        d2polynomial_dT2_6, d2tau_factor1_dT2_3, d2polynomial_dT2_7, tau_powm1p75, tau_powm1p125, &
        d2tau_factor1_dT2_4, d2tau_factor2_dT2_3, tau_powm1p625, d2tau_factor3_dT2_5, d2polynomial_dT2_8, &
        d2alpha_r_dT2, factors_15, factors_16, d2exponent_dT2_8, dexponent_dT_pow2_8, d2decay_dT2_10, &
        d2exponent_dT2_9, dexponent_dT_pow2_9, d2decay_dT2_11, d2exponent_dT2_10, dexponent_dT_pow2_10, &
        d2decay_dT2_12, d2exponent_dT2_11, dexponent_dT_pow2_11, d2decay_dT2_13, tau_pow1p2, &
        d2tau_factor1_dT2_5, d2polynomial_dT2_9, d2tau_factor1_dT2_6, d2polynomial_dT2_10, &
        d2tau_factor1_dT2_7, d2polynomial_dT2_11, d2tau_factor2_dT2_4, d2polynomial_dT2_12, tau_powm0p15, &
        d2tau_factor2_dT2_5, tau_powm0p6, d2tau_factor3_dT2_6, d2polynomial_dT2_13, d2departure_dT2, &
        solute_part, dsolute_part_dT, d2solute_part_dT2, tau_factor1_11, tau_pow5p5, tau_factor10_2, &
        tau_factor2_10, tau_factor3_11, tau_factor5_6, tau_pow8p5, tau_factor6_5, tau_factor7_4, tau_pow6p5, &
        tau_factor8_6, polynomial_23, tau_factor2_11, tau_factor3_12, tau_factor4_7, tau_pow17, &
        tau_factor5_7, polynomial_24, tau_factor1_12, tau_factor2_12, tau_factor3_13, tau_factor7_5, &
        tau_factor8_7, polynomial_25, alpha_r_2, dtau_factor1_dT_8, tau_pow4p5, dtau_factor10_dT, &
        dtau_factor2_dT_6, dtau_factor3_dT_7, dtau_factor5_dT_4, tau_pow7p5, dtau_factor6_dT_3, &
        dtau_factor7_dT_2, dtau_factor8_dT_4, dpolynomial_dT_14, dtau_factor2_dT_7, dtau_factor3_dT_8, &
        dtau_factor4_dT_4, dtau_factor5_dT_5, dpolynomial_dT_15, dtau_factor1_dT_9, dtau_factor2_dT_8, &
        dtau_factor3_dT_9, dtau_factor7_dT_3, dtau_factor8_dT_5, dpolynomial_dT_16, dalpha_r_dT_2, &
        d2tau_factor10_dT2, d2tau_factor1_dT2_8, d2tau_factor2_dT2_6, d2tau_factor3_dT2_7, &
        d2tau_factor5_dT2_4, d2tau_factor6_dT2_3, d2tau_factor7_dT2_2, d2tau_factor8_dT2_4, &
        d2polynomial_dT2_14, d2tau_factor2_dT2_7, d2tau_factor3_dT2_8, d2tau_factor4_dT2_4, &
        d2tau_factor5_dT2_5, d2polynomial_dT2_15, d2tau_factor1_dT2_9, tau_powm2p5, d2tau_factor2_dT2_8, &
        d2tau_factor3_dT2_9, d2tau_factor7_dT2_3, d2tau_factor8_dT2_5, d2polynomial_dT2_16, d2alpha_r_dT2_2, &
        solute_part_2, dsolute_part_dT_2, d2solute_part_dT2_2, tau_factor1_13, tau_factor10_3, &
        tau_factor3_14, tau_factor4_8, tau_factor5_8, polynomial_26, tau_factor2_13, tau_factor4_9, &
        tau_factor8_8, polynomial_27, tau_factor3_15, tau_factor5_9, tau_factor6_6, tau_factor7_6, &
        tau_factor8_9, tau_factor9_2, polynomial_28, tau_factor5_10, tau_factor6_7, polynomial_29, &
        tau_offset_7, tau_offset_pow2_7, bell_6, tau_factor1_14, tau_offset_8, tau_offset_pow2_8, bell_7, &
        tau_offset_9, tau_offset_pow2_9, bell_8, tau_factor2_14, bell_9, tau_factor3_16, polynomial_30, &
        tau_factor1_15, tau_factor2_15, tau_factor3_17, tau_factor4_10, polynomial_31, alpha_r_3, base_4, &
        base_pow2_4, exponent_14, decay_16, tau_pow0p9, tau_pow1p9, tau_factor1_16, polynomial_32, base_5, &
        base_pow2_5, exponent_15, decay_17, tau_pow0p57, tau_pow1p57, tau_factor1_17, polynomial_33, base_6, &
        base_pow2_6, exponent_16, decay_18, tau_pow0p73, tau_pow2p73, tau_factor1_18, polynomial_34, base_7, &
        base_pow2_7, exponent_17, decay_19, tau_pow0p08, tau_pow1p08, tau_factor2_16, polynomial_35, &
        tau_pow0p22, tau_pow3p22, tau_factor2_17, tau_pow2p9, tau_factor3_18, polynomial_36, departure_2, &
        dtau_factor1_dT_10, dtau_factor10_dT_2, dtau_factor3_dT_10, dtau_factor4_dT_5, dtau_factor5_dT_6, &
        dpolynomial_dT_17, dtau_factor2_dT_9, dtau_factor4_dT_6, dtau_factor8_dT_6, dpolynomial_dT_18, &
        dtau_factor3_dT_11
    real(dp) :: dtau_factor5_dT_7, dtau_factor6_dT_4, dtau_factor7_dT_4, dtau_factor8_dT_7, &
        dtau_factor9_dT_2, dpolynomial_dT_19, dtau_factor5_dT_8, dtau_factor6_dT_5, dpolynomial_dT_20, &
        dbell_dT_4, dtau_factor1_dT_11, dbell_dT_5, dbell_dT_6, dtau_factor2_dT_10, dbell_dT_7, &
        dtau_factor3_dT_12, dpolynomial_dT_21, dtau_factor1_dT_12, dtau_factor2_dT_11, dtau_factor3_dT_13, &
        dtau_factor4_dT_7, dpolynomial_dT_22, dalpha_r_dT_3, terms_2, dexponent_dT_12, ddecay_dT_14, terms_3, &
        dexponent_dT_13, ddecay_dT_15, terms_4, dexponent_dT_14, ddecay_dT_16, terms_5, dexponent_dT_15, &
        ddecay_dT_17, dtau_factor1_dT_13, dpolynomial_dT_23, dtau_factor1_dT_14, dpolynomial_dT_24, &
        tau_pow1p73, dtau_factor1_dT_15, dpolynomial_dT_25, dtau_factor2_dT_12, dpolynomial_dT_26, &
        tau_pow2p22, dtau_factor2_dT_13, dtau_factor3_dT_14, dpolynomial_dT_27, ddeparture_dT_2, &
        d2tau_factor10_dT2_2, d2tau_factor1_dT2_10, d2tau_factor3_dT2_10, d2tau_factor4_dT2_5, &
        d2tau_factor5_dT2_6, d2polynomial_dT2_17, d2tau_factor2_dT2_9, d2tau_factor4_dT2_6, &
        d2tau_factor8_dT2_6, d2polynomial_dT2_18, d2tau_factor3_dT2_11, d2tau_factor5_dT2_7, &
        d2tau_factor6_dT2_4, d2tau_factor7_dT2_4, d2tau_factor8_dT2_7, d2tau_factor9_dT2_2, &
        d2polynomial_dT2_19, d2tau_factor5_dT2_8, d2tau_factor6_dT2_5, d2polynomial_dT2_20, d2bell_dT2_4, &
        d2tau_factor1_dT2_11, d2bell_dT2_5, d2bell_dT2_6, d2tau_factor2_dT2_10, d2bell_dT2_7, &
        d2tau_factor3_dT2_12, d2polynomial_dT2_21, d2tau_factor1_dT2_12, d2tau_factor2_dT2_11, &
        d2tau_factor3_dT2_13, d2tau_factor4_dT2_7, d2polynomial_dT2_22, d2alpha_r_dT2_3, d2exponent_dT2_12, &
        dexponent_dT_pow2_12, d2decay_dT2_14, d2exponent_dT2_13, dexponent_dT_pow2_13, d2decay_dT2_15, &
        d2exponent_dT2_14, dexponent_dT_pow2_14, d2decay_dT2_16, d2exponent_dT2_15, dexponent_dT_pow2_15, &
        d2decay_dT2_17, tau_powm0p1, d2tau_factor1_dT2_13, d2polynomial_dT2_23, tau_powm0p43, &
        d2tau_factor1_dT2_14, d2polynomial_dT2_24, d2tau_factor1_dT2_15, d2polynomial_dT2_25, tau_powm0p92, &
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
        tau_factor1_27, polynomial_52, exponent_22, decay_24, tau_pow7p95, tau_factor2_25
    real(dp) :: polynomial_53, tau_pow0p6, tau_pow2p6, tau_factor1_28, tau_pow1p95, tau_factor2_26, &
        polynomial_54, departure_4, dexponent_dT_18, ddecay_dT_20, dtau_factor1_dT_21, dtau_factor5_dT_10, &
        dtau_factor6_dT_6, dpolynomial_dT_36, dtau_factor1_dT_22, dtau_factor2_dT_17, dtau_factor3_dT_17, &
        dtau_factor4_dT_11, dpolynomial_dT_37, dtau_factor3_dT_18, dtau_factor5_dT_11, dtau_factor8_dT_8, &
        dpolynomial_dT_38, dtau_factor2_dT_18, dtau_factor3_dT_19, dtau_factor4_dT_12, dtau_factor5_dT_12, &
        dtau_factor6_dT_7, dpolynomial_dT_39, dbell_dT_10, dtau_factor2_dT_19, dpolynomial_dT_40, &
        dtau_factor0_dT, dtau_factor1_dT_23, dtau_factor10_dT_3, dtau_factor2_dT_20, dtau_factor4_dT_13, &
        dtau_factor8_dT_9, dtau_factor9_dT_3, dpolynomial_dT_41, dalpha_r_dT_5, dexponent_dT_19, &
        ddecay_dT_21, dexponent_dT_20, ddecay_dT_22, dtau_factor3_dT_20, dpolynomial_dT_42, tau_pow2p95, &
        dtau_factor1_dT_24, dpolynomial_dT_43, tau_pow6p95, dtau_factor2_dT_21, dpolynomial_dT_44, &
        tau_pow1p6, dtau_factor1_dT_25, dtau_factor2_dT_22, dpolynomial_dT_45, ddeparture_dT_4, &
        d2exponent_dT2_18, dexponent_dT_pow2_18, d2decay_dT2_20, d2tau_factor1_dT2_21, d2tau_factor5_dT2_10, &
        d2tau_factor6_dT2_6, d2polynomial_dT2_36, d2tau_factor1_dT2_22, d2tau_factor2_dT2_17, &
        d2tau_factor3_dT2_17, d2tau_factor4_dT2_11, d2polynomial_dT2_37, d2tau_factor3_dT2_18, &
        d2tau_factor5_dT2_11, d2tau_factor8_dT2_8, d2polynomial_dT2_38, d2tau_factor2_dT2_18, &
        d2tau_factor3_dT2_19, d2tau_factor4_dT2_12, d2tau_factor5_dT2_12, d2tau_factor6_dT2_7, &
        d2polynomial_dT2_39, d2bell_dT2_10, d2tau_factor2_dT2_19, d2polynomial_dT2_40, d2tau_factor0_dT2, &
        d2tau_factor10_dT2_3, d2tau_factor1_dT2_23, d2tau_factor2_dT2_20, d2tau_factor4_dT2_13, &
        d2tau_factor8_dT2_9, d2tau_factor9_dT2_3, d2polynomial_dT2_41, d2alpha_r_dT2_5, d2exponent_dT2_19, &
        dexponent_dT_pow2_19, d2decay_dT2_21, d2exponent_dT2_20, dexponent_dT_pow2_20, d2decay_dT2_22, &
        d2tau_factor3_dT2_20, d2polynomial_dT2_42, d2tau_factor1_dT2_24, d2polynomial_dT2_43, tau_pow5p95, &
        d2tau_factor2_dT2_21, d2polynomial_dT2_44, d2tau_factor1_dT2_25, tau_powm0p05, d2tau_factor2_dT2_22, &
        d2polynomial_dT2_45, d2departure_dT2_4, solute_part_5, dsolute_part_dT_5, d2solute_part_dT2_5, &
        tau_pow0p754, tau_pow1p754, tau_factor1_29, tau_pow0p311, tau_pow1p311, tau_factor3_25, &
        polynomial_55, delta_offset_4, delta_offset_pow2_4, exponent_23, decay_25, tau_offset_13, &
        tau_offset_pow2_13, bell_13, tau_pow0p187, tau_pow4p187, tau_factor2_27, polynomial_56, &
        delta_offset_5, delta_offset_pow2_5, exponent_24, decay_26, tau_offset_14, tau_offset_pow2_14, &
        bell_14, tau_pow0p646, tau_pow5p646, tau_factor1_30, polynomial_57, delta_offset_6, &
        delta_offset_pow2_6, exponent_25, decay_27, tau_offset_15, tau_offset_pow2_15, bell_15, tau_pow0p791, &
        tau_factor3_26, polynomial_58, delta_offset_7, delta_offset_pow2_7, exponent_26, decay_28, &
        tau_offset_16, tau_offset_pow2_16, bell_16, tau_pow0p249, tau_pow7p249, tau_factor1_31, &
        polynomial_59, delta_offset_8, delta_offset_pow2_8, exponent_27, decay_29, tau_offset_17, &
        tau_offset_pow2_17, bell_17, tau_pow0p986, tau_pow2p986, tau_factor1_32, polynomial_60, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_33, tau_pow0p1444, tau_pow1p144, tau_pow0p803, &
        tau_factor2_28, tau_pow0p409, tau_pow1p409, tau_factor3_27, tau_factor4_17, polynomial_61, alpha_r_6, &
        dexponent_dT_21, ddecay_dT_23, dexponent_dT_22, ddecay_dT_24, dexponent_dT_23, ddecay_dT_25, &
        dexponent_dT_24, ddecay_dT_26, dexponent_dT_25, ddecay_dT_27, dtau_factor1_dT_26, dtau_factor3_dT_21, &
        dpolynomial_dT_46, dbell_dT_11, tau_pow3p187, dtau_factor2_dT_23, dpolynomial_dT_47, dbell_dT_12, &
        tau_pow4p646, dtau_factor1_dT_27, dpolynomial_dT_48, dbell_dT_13, tau_powm0p209, dtau_factor3_dT_22, &
        dpolynomial_dT_49, dbell_dT_14, tau_pow6p249, dtau_factor1_dT_28, dpolynomial_dT_50, dbell_dT_15, &
        tau_pow1p986, dtau_factor1_dT_29, dpolynomial_dT_51, tau_powm0p3156, tau_powm0p011, tau_powm0p511, &
        dtau_factor1_dT_30, tau_powm0p197, dtau_factor2_dT_24, dtau_factor3_dT_23, dtau_factor4_dT_14, &
        dpolynomial_dT_52, dalpha_r_dT_6, d2exponent_dT2_21, dexponent_dT_pow2_21, d2decay_dT2_23, &
        d2exponent_dT2_22, dexponent_dT_pow2_22, d2decay_dT2_24, d2exponent_dT2_23, dexponent_dT_pow2_23, &
        d2decay_dT2_25, d2exponent_dT2_24, dexponent_dT_pow2_24, d2decay_dT2_26, d2exponent_dT2_25, &
        dexponent_dT_pow2_25, d2decay_dT2_27, tau_powm0p246, d2tau_factor1_dT2_26, tau_powm0p689, &
        d2tau_factor3_dT2_21, d2polynomial_dT2_46, d2bell_dT2_11, tau_pow2p187, d2tau_factor2_dT2_23, &
        d2polynomial_dT2_47, d2bell_dT2_12, tau_pow3p646, d2tau_factor1_dT2_27, d2polynomial_dT2_48, &
        d2bell_dT2_13, tau_powm1p209, d2tau_factor3_dT2_22, d2polynomial_dT2_49, d2bell_dT2_14, tau_pow5p249, &
        d2tau_factor1_dT2_28, d2polynomial_dT2_50, d2bell_dT2_15, d2tau_factor1_dT2_29, d2polynomial_dT2_51, &
        tau_powm1p511, tau_powm1p011, tau_powm1p316, d2tau_factor1_dT2_30, tau_powm0p8556, tau_powm1p197, &
        d2tau_factor2_dT2_24, tau_powm0p591, d2tau_factor3_dT2_23, d2tau_factor4_dT2_14, d2polynomial_dT2_52, &
        d2alpha_r_dT2_6, solute_part_6, dsolute_part_dT_6, d2solute_part_dT2_6, dwagner_sum_dT_4, Tr_powm2_2, &
        dln_Pr_sat_dT_2, dP_sat_dT, rho_vapor_powm2, dZ_vapor_dT, inverse_Z_vapor, d2exponent_dn2_dT, &
        d2decay_dn2_dT_3, d2exponent_dn2_dT_2, d2decay_dn2_dT_4, d2exponent_dn2_dT_3, d2decay_dn2_dT_5, &
        d2exponent_dn2_dT_4, d2decay_dn2_dT_6
    real(dp) :: d2exponent_dn2_dT_5, dexponent_dT_26, d2decay_dn2_dT_7, d2exponent_dn2_dT_6, dexponent_dT_27, &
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
        d2polynomial_dn2_dT_10, d2alpha_r_dn2_dT, Z_vapor_powm2, dZ_vapor_dT_pow2, d2wagner_sum_dT2_4, &
        Tr_powm3_2, dTr_dT_pow2_2, d2ln_Pr_sat_dT2_2, dln_Pr_sat_dT_pow2, d2P_sat_dT2, drho_vapor_dT_pow2, &
        rho_vapor_powm3, d2Z_vapor_dT2, d2exponent_dT2_26, dexponent_dT_pow2_26, d2decay_dT2_28, &
        d2exponent_dT2_27, dexponent_dT_pow2_27, d2decay_dT2_29, d2tau_factor1_dT2_31, d2tau_factor2_dT2_25, &
        d2tau_factor4_dT2_15, d2tau_factor5_dT2_13, d2tau_factor6_dT2_8, d2polynomial_dT2_53, &
        d2tau_factor1_dT2_32, d2tau_factor4_dT2_16, d2tau_factor7_dT2_6, d2polynomial_dT2_54, &
        d2tau_factor2_dT2_26, d2tau_factor3_dT2_24, d2polynomial_dT2_55, d2tau_factor10_dT2_4, &
        d2tau_factor5_dT2_14, d2tau_factor6_dT2_9, d2tau_factor7_dT2_7, d2tau_factor8_dT2_10, &
        d2polynomial_dT2_56, d2tau_factor4_dT2_17, d2polynomial_dT2_57, d2tau_factor8_dT2_11, &
        d2polynomial_dT2_58, d2bell_dT2_16, d2tau_factor2_dT2_27, d2polynomial_dT2_59, d2tau_factor3_dT2_25, &
        d2polynomial_dT2_60, d2bell_dT2_17, d2tau_factor3_dT2_26, d2polynomial_dT2_61, d3exponent_dn2_dT2, &
        d3decay_dn2_dT2_3, d3exponent_dn2_dT2_2, d3decay_dn2_dT2_4, d3exponent_dn2_dT2_3, d3decay_dn2_dT2_5, &
        d3exponent_dn2_dT2_4, d3decay_dn2_dT2_6, d3exponent_dn2_dT2_5, d3decay_dn2_dT2_7, &
        d3exponent_dn2_dT2_6, d3decay_dn2_dT2_8, d3exponent_dn2_dT2_7, d3decay_dn2_dT2_9, &
        d3exponent_dn2_dT2_8, d3decay_dn2_dT2_10, d3exponent_dn2_dT2_9, d3decay_dn2_dT2_11, &
        d3tau_factor1_dn2_dT2, d3tau_factor2_dn2_dT2, d3tau_factor4_dn2_dT2, d3tau_factor5_dn2_dT2, &
        d3tau_factor6_dn2_dT2, d3polynomial_dn2_dT2, d3tau_factor1_dn2_dT2_2, d3tau_factor4_dn2_dT2_2, &
        d3tau_factor7_dn2_dT2, d3polynomial_dn2_dT2_2, d3tau_factor2_dn2_dT2_2, d3tau_factor3_dn2_dT2, &
        d3polynomial_dn2_dT2_3, d3tau_factor10_dn2_dT2, tau_pow19, d3tau_factor5_dn2_dT2_2, &
        d3tau_factor6_dn2_dT2_2, d3tau_factor7_dn2_dT2_2, d3tau_factor8_dn2_dT2, d3polynomial_dn2_dT2_4, &
        tau_pow25, d3tau_factor4_dn2_dT2_3, d3polynomial_dn2_dT2_5, d3tau_factor8_dn2_dT2_2, &
        d3polynomial_dn2_dT2_6, tau_offset_pow3_2, d3bell_dn2_dT2, tau_offset_pow3_3, d3bell_dn2_dT2_2, &
        d3tau_factor2_dn2_dT2_3, d3polynomial_dn2_dT2_7, tau_offset_pow3_4, d3bell_dn2_dT2_3, &
        d3tau_factor3_dn2_dT2_2, d3polynomial_dn2_dT2_8, tau_offset_pow3_5, d3bell_dn2_dT2_4, &
        d3tau_factor3_dn2_dT2_3, d3polynomial_dn2_dT2_9, d2tau_factor1_dT2_33, tau_powm2p25, &
        d3tau_factor1_dn2_dT2_3, d3tau_factor2_dn2_dT2_4, d3tau_factor3_dn2_dT2_4, d2tau_factor2_dT2_28, &
        d2tau_factor3_dT2_27, d3polynomial_dn2_dT2_10, d3alpha_r_dn2_dT2, ln_phi_infinite, &
        dln_phi_infinite_dT, d2ln_phi_infinite_dT2, b1, RT, exp_ln_Pr_sat_2, P_sat_2, inverse_P_sat, V_ideal, &
        inverse_V_ideal, B_star, c2, c2_pow2, dA_over_RT_dA, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T_3, sqrt_Tr1, &
        kappa1, terms_6, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, A_star, c1, p, p_pow2, p_pow3, c0, &
        c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_17, dcubic_dZ, cubic, &
        Z_largest, ln_Z, b2, V, dpacking_dB, packing, base_8, base_9, inverse, attraction, inverse_b1, &
        b1_powm2, inverse_2, inverse_base, base_powm2, terms_7, dattraction_dB, base_10, inverse_3, &
        drepulsion_dB, dF_dB, k12, terms_8, A_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa2, terms_9, &
        sqrt_alpha2, sqrt_a2, dA_dy2, dF_dA, repulsion, ln_phi2, inverse_Z_largest, packing_2, base_11, &
        base_12, inverse_4, V_ideal_powm2, Z_largest_powm2, Z_largest_powm3, ddpacking_dV_dZ, inverse_5, &
        inverse_base_2, base_powm2_2, dpacking_dV, dpacking_dZ, base_powm3, terms_10, terms_11, &
        inverse_base_3, base_powm2_3, ddattraction_dV_dZ, base_13, inverse_6, inverse_base_4, base_powm2_4
    real(dp) :: ddrepulsion_dV_dZ, ddF_dV_dZ, terms_12, dpressure_dZ, inverse_dpressure_dZ, dattraction_dV, &
        drepulsion_dV, dF_dV, V_ideal_powm3, P_sat_powm2, dP_sat_dT_2, dV_ideal_dT, ddpacking_dV_dT, &
        dpacking_dT, terms_13, ddattraction_dV_dT, ddrepulsion_dV_dT, T_powm0p5_3, dsqrt_Tr1_dT, sign_2, &
        dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, dA_over_RT_dT, factors_18, ddF_dV_dT, factors_19, &
        terms_14, dpressure_dT, terms_15, dZ_dT, dln_Z_dT, V_powm2, dV_dT, dpacking_dT_2, terms_16, &
        dattraction_dT, ddpacking_dB_dT, base_powm3_2, terms_17, inverse_base_5, base_powm2_5, &
        ddattraction_dB_dT, inverse_base_6, base_powm2_6, ddrepulsion_dB_dT, ddF_dB_dT, d2A_over_RT_dA_dT, &
        ddF_dA_dT, dsqrt_Tr2_dT, sign_3, dsqrt_alpha2_dT, dsqrt_a2_dT, dA_row2_dT, ddA_dy2_dT, drepulsion_dT, &
        dln_phi2_dT, ddpacking_dV_dT_2, dpacking_dT_3, terms_18, ddattraction_dV_dT_2, ddrepulsion_dV_dT_2, &
        ddF_dV_dT_2, V_ideal_powm4, dV_ideal_dT_pow2, dln_Pr_sat_dT_pow2_2, d2P_sat_dT2_2, P_sat_powm3, &
        dP_sat_dT_pow2, d2V_ideal_dT2, d2dpacking_dV_dT2, d2packing_dT2, base_powm4, base_powm3_3, &
        d2dattraction_dV_dT2, dsqrt_a1_dT_pow2, T_powm1p5_3, d2sqrt_Tr1_dT2, d2sqrt_alpha1_dT2, &
        d2sqrt_a1_dT2, d2A_dT2, RT_powm3, R_pow2, d2A_over_RT_dT2, base_powm3_4, d2drepulsion_dV_dT2, &
        d2dF_dV_dT2, d2pressure_dT2, Z_largest_powm4, d2dpacking_dV_dZ_dT, d2packing_dZ_dT, &
        d2dattraction_dV_dZ_dT, d2drepulsion_dV_dZ_dT, d2dF_dV_dZ_dT, d2pressure_dZ_dT, dpressure_dZ_powm2, &
        d2Z_dT2, dZ_dT_pow2, d2ln_Z_dT2, d2V_dT2, V_powm3, dV_dT_pow2, d2packing_dT2_2, dpacking_dT_pow2, &
        d2attraction_dT2, d2dpacking_dB_dT2, base_powm4_2, base_powm3_5, d2dattraction_dB_dT2, base_powm3_6, &
        d2drepulsion_dB_dT2, d2dF_dB_dT2, d2sqrt_Tr2_dT2, d2sqrt_alpha2_dT2, d2sqrt_a2_dT2, d2A_row2_dT2, &
        d2dA_dy2_dT2, d3A_over_RT_dA_dT2, d2dF_dA_dT2, d2repulsion_dT2, d2ln_phi2_dT2, ln_k_2, dln_K_D_dT, &
        dln_k_dT, d2ln_K_D_dT2, d2ln_k_dT2, P_standard, terms_19, gibbs_2, T_pow2_3, enthalpy_2, entropy_2, &
        heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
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
    Tc = TC_OF_3(solvent)
    dTr_dT = 1.0_dp/Tc
    if (solvent == GASSOL_H2O) then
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
      sqrt_t = sqrt(t_2)
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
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
      inverse_t = 1.0_dp/t_2
      t_powm0p6667 = inverse_t*t_pow0p3333
      t_powm0p3333 = inverse_t*t_pow0p6667
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      dt_dT_pow2 = dt_dT*dt_dT
      t_pow3p333 = t_pow0p3333*t_pow3
      t_pow34p67 = t_pow0p6667*t_pow34
      t_pow12p33 = t_pow0p3333*t_pow12
      t_powm2 = inverse_t*inverse_t
      t_powm1p333 = t_pow0p6667*t_powm2
      t_powm1p667 = t_pow0p3333*t_powm2
      t_powm0p5 = inverse_t*sqrt_t
      t_pow5p5 = sqrt_t*t_pow5
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      ddensity_excess_dT = 0.66424688_dp*dt_dT*t_powm0p6667 - 652.4108378666666_dp*dt_dT*t_pow13p33 - &
          0.8513988383333333_dp*dt_dT*t_pow0p6667 - 9.359652213333334_dp*dt_dT*t_pow4p333 - &
          24738796.5_dp*dt_dT*t_pow35p67 + 0.73310228_dp*dt_dT*t_powm0p3333
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      d2density_excess_dT2 = -40.558492924444444_dp*dt_dT_pow2*t_pow3p333 - &
          882350408.5_dp*dt_dT_pow2*t_pow34p67 - 8698.811171555555_dp*dt_dT_pow2*t_pow12p33 - &
          0.5675992255555555_dp*dt_dT_pow2*t_powm0p3333 - 0.24436742666666667_dp*dt_dT_pow2*t_powm1p333 - &
          0.44283125333333334_dp*dt_dT_pow2*t_powm1p667
      d2wagner_sum_dT2 = 1.3830619425_dp*dt_dT_pow2*t_powm0p5 - 191.5424628_dp*dt_dT_pow2*t_pow2 - &
          70.7198982_dp*dt_dT_pow2*t_2 + 198.456484625_dp*dt_dT_pow2*t_pow1p5 + &
          87.809719725_dp*dt_dT_pow2*t_pow5p5
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*dTr_dT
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
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        dt_dT = -dTr_dT
        t_pow4 = t_pow2*t_pow2
        t_pow5 = t_2*t_pow4
        t_pow10 = t_pow5*t_pow5
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t = 1.0_dp/t_2
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t*inverse_t
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t*t_pow0p45
        t_powm0p11 = inverse_t*t_pow0p89
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        d2density_excess_dT2_2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
            0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
        d2wagner_sum_dT2_2 = 56.135478_dp*dt_dT_pow2*t_2 - 55.62256_dp*dt_dT_pow2 - &
            86.29997688_dp*dt_dT_pow2*t_pow1p6 + 41.603513868_dp*dt_dT_pow2*t_powm0p11
      else
        if (solvent == GASSOL_CO2) then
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
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          t_pow1p5 = sqrt_t*t_2
          dt_dT = -dTr_dT
          inverse_t = 1.0_dp/t_2
          t_powm0p5 = inverse_t*sqrt_t
          t_powm0p66 = inverse_t*t_pow0p34
          base = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
          t_pow3 = t_2*t_pow2
          dt_dT_pow2 = dt_dT*dt_dT
          t_powm2 = inverse_t*inverse_t
          t_powm1p66 = t_pow0p34*t_powm2
          t_powm0p3333 = inverse_t*t_pow0p6667
          t_powm1p5 = sqrt_t*t_powm2
          t_powm0p1667 = inverse_t*t_pow0p8333
          base_pow2 = base*base
          density_excess_3 = exp_2 - 1.0_dp
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
          ddensity_excess_dT_3 = base*exp_2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          d2density_excess_dT2_3 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + &
              0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2
          d2wagner_sum_dT2_3 = 1.45434135_dp*dt_dT_pow2*t_powm0p5 - 3.2927194_dp*dt_dT_pow2 - &
              39.5947608_dp*dt_dT_pow2*t_pow2
        else
          density_excess_3 = nan
          wagner_sum_3 = nan
          ddensity_excess_dT_3 = 0.0_dp
          dwagner_sum_dT_3 = 0.0_dp
          d2density_excess_dT2_3 = 0.0_dp
          d2wagner_sum_dT2_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        wagner_sum_2 = wagner_sum_3
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        d2density_excess_dT2_2 = d2density_excess_dT2_3
        d2wagner_sum_dT2_2 = d2wagner_sum_dT2_3
      end if
      density_excess = density_excess_2
      wagner_sum = wagner_sum_2
      ddensity_excess_dT = ddensity_excess_dT_2
      dwagner_sum_dT = dwagner_sum_dT_2
      d2density_excess_dT2 = d2density_excess_dT2_2
      d2wagner_sum_dT2 = d2wagner_sum_dT2_2
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T_2 = 1.0_dp/T
    rho_c = RHO_C_OF_2(solvent)
    inverse_rho_c = 1.0_dp/rho_c
    ln_K_D = 2000000.0_dp*density_excess*inverse_R*inverse_T_2*inverse_rho_c*A_Kr
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    ln_Pr_sat = inverse_Tr*wagner_sum
    Pc = PC_OF(solvent)
    ln_P_sat = ln_Pr_sat + log(Pc)
    T_powm2_2 = inverse_T_2*inverse_T_2
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    T_powm3 = T_powm2_2*inverse_T_2
    Tr_powm3 = Tr_powm2*inverse_Tr
    dTr_dT_pow2 = dTr_dT*dTr_dT
    d2ln_Pr_sat_dT2 = d2wagner_sum_dT2*inverse_Tr - 2.0_dp*Tr_powm2*dTr_dT*dwagner_sum_dT + &
        2.0_dp*Tr_powm3*dTr_dT_pow2*wagner_sum
    if (solvent == GASSOL_CO2) then
      Pc_2 = 7377300.0_dp
      Tc_2 = 304.1282_dp
      dTr_dT_2 = 1.0_dp/Tc_2
      Tr_2 = dTr_dT_2*T
      inverse_Tr_2 = 1.0_dp/Tr_2
      t_3 = (Tc_2 - T)*dTr_dT_2
      t_pow2_2 = t_3*t_3
      t_pow4_2 = t_pow2_2*t_pow2_2
      sqrt_t_2 = sqrt(t_3)
      t_pow1p5_2 = sqrt_t_2*t_3
      wagner_sum_4 = 1.9391218_dp*t_pow1p5_2 - 7.0602087_dp*t_3 - 3.2995634_dp*t_pow4_2 - &
          1.6463597_dp*t_pow2_2
      ln_Pr_sat_2 = inverse_Tr_2*wagner_sum_4
      exp_ln_Pr_sat = exp(ln_Pr_sat_2)
      P_sat = Pc_2*exp_ln_Pr_sat
      ln_t_2 = log(t_3)
      t_pow0p34_2 = exp(0.34_dp*ln_t_2)
      t_pow0p3333_2 = exp(0.3333333333333333_dp*ln_t_2)
      t_pow0p6667_2 = t_pow0p3333_2*t_pow0p3333_2
      t_pow4p667 = t_pow0p6667_2*t_pow4_2
      t_pow2p333 = t_pow0p3333_2*t_pow2_2
      exp_3 = exp(-4.6008549_dp*t_3 - 1.7074879_dp*t_pow0p34_2 - 0.8227467_dp*sqrt_t_2 - &
          29.742252_dp*t_pow4p667 - 10.111178_dp*t_pow2p333)
      rho_c_2 = 10624.906270876032_dp
      rho_vapor = exp_3*rho_c_2
      inverse_rho_vapor = 1.0_dp/rho_vapor
      Z_vapor = P_sat*inverse_R*inverse_T_2*inverse_rho_vapor
      delta = 9.41184770730637e-05_dp*rho_vapor
      exponent = -delta
      decay = exp(exponent)
      beta_v = BETA_V_OF(gas)
      v_cross = V_CROSS_OF(gas)
      dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
      ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
      dexponent_dn2 = -ddelta_dn2
      ddecay_dn2 = decay*dexponent_dn2
      tau = 304.1282_dp*inverse_T_2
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
      polynomial = delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 + &
          delta_pow5*tau_factor5 + delta_pow6*tau_factor6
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
      dtau_dn2 = dT_reducing_dn2*inverse_T_2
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
      dpolynomial_dn2_2 = ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2 &
          + delta_pow7*dtau_factor7_dn2 - 0.01391656392192_dp*ddelta_dn2*delta_pow7 + &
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
      dt_dT_2 = -dTr_dT_2
      t_pow3_2 = t_3*t_pow2_2
      inverse_t_3 = 1.0_dp/t_3
      t_powm0p66_2 = inverse_t_3*t_pow0p34_2
      t_pow1p333 = t_3*t_pow0p3333_2
      t_pow3p667 = t_pow0p6667_2*t_pow3_2
      t_powm0p5_2 = inverse_t_3*sqrt_t_2
      base_2 = -4.6008549_dp*dt_dT_2 - 0.580545886_dp*dt_dT_2*t_powm0p66_2 - &
          23.592748666666665_dp*dt_dT_2*t_pow1p333 - 138.797176_dp*dt_dT_2*t_pow3p667 - &
          0.41137335_dp*dt_dT_2*t_powm0p5_2
      drho_vapor_dT = base_2*exp_3*rho_c_2
      ddelta_dT = 9.41184770730637e-05_dp*drho_vapor_dT
      d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
      d2tau_dn2_dT = -T_powm2_2*dT_reducing_dn2
      dtau_dT = -304.1282_dp*T_powm2_2
      dt_dT_pow2_2 = dt_dT_2*dt_dT_2
      t_pow2p667 = t_pow0p6667_2*t_pow2_2
      t_powm2_3 = inverse_t_3*inverse_t_3
      t_powm1p5_2 = sqrt_t_2*t_powm2_3
      t_powm1p66_2 = t_pow0p34_2*t_powm2_3
      base_pow2_2 = base_2*base_2
      d2rho_vapor_dT2 = (0.205686675_dp*dt_dT_pow2_2*t_powm1p5_2 - &
          508.92297866666667_dp*dt_dT_pow2_2*t_pow2p667 - 31.45699822222222_dp*dt_dT_pow2_2*t_pow0p3333_2 + &
          0.38316028476_dp*dt_dT_pow2_2*t_powm1p66_2)*exp_3*rho_c_2 + base_pow2_2*exp_3*rho_c_2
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
        d2Delta_dT2_2 = 2.625_dp*dsquare_dT_pow2*square_pow1p5 + 1.05_dp*d2square_dT2*square_pow2p5 + &
            factors_5 + factors_6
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
            5.25_dp*d2square_dn2_dT*dsquare_dT*square_pow1p5 + &
            2.625_dp*d2square_dT2*dsquare_dn2*square_pow1p5 + &
            3.9375_dp*dsquare_dT_pow2*dsquare_dn2*sqrt_square + factors_7 + factors_8 + factors_9
        Delta_powm3 = Delta_powm2*inverse_Delta
        Delta_powm2p125 = Delta_pow0p875*Delta_powm3
        d3Delta_b_dn2_dT2 = 0.875_dp*Delta_powm0p125*d3Delta_dn2_dT2_2 - &
            0.21875_dp*Delta_powm1p125*d2Delta_dn2_dT_2*dDelta_dT_2 - &
            0.109375_dp*Delta_powm1p125*d2Delta_dT2_2*dDelta_dn2_2 + &
            0.123046875_dp*Delta_powm2p125*dDelta_dT_pow2_2*dDelta_dn2_2
        d3critical_term_dn2_dT2 = Delta_pow0p875*d3psi_delta_dn2_dT2 + d2Delta_b_dT2*dpsi_delta_dn2 + &
            d2psi_delta_dT2*dDelta_b_dn2 + d3Delta_b_dn2_dT2*psi_delta + &
            2.0_dp*d2Delta_b_dn2_dT*dpsi_delta_dT + 2.0_dp*d2psi_delta_dn2_dT*dDelta_b_dT
        d2decay_dT2_2 = 156.25_dp*decay_11*dsquare_dT_pow2 - 12.5_dp*d2square_dT2*decay_11
        d2psi_delta_dT2_2 = d2decay_dT2_2*delta + d2delta_dT2*decay_11 + 2.0_dp*ddecay_dT_2*ddelta_dT
        dDelta_dT_pow2_3 = dDelta_dT_3*dDelta_dT_3
        d2Delta_dT2_3 = 3.0_dp*d2square_dT2*square_pow2 + 6.0_dp*dsquare_dT_pow2*square + factors_5 + &
            factors_6
        d2Delta_b_dT2_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_dT2_3 - &
            0.109375_dp*Delta_powm1p125_2*dDelta_dT_pow2_3
        d2critical_term_dT2_2 = Delta_pow0p875_2*d2psi_delta_dT2_2 + d2Delta_b_dT2_2*psi_delta_2 + &
            2.0_dp*dDelta_b_dT_2*dpsi_delta_dT_2
        d3decay_dn2_dT2_2 = 312.5_dp*d2square_dn2_dT*decay_11*dsquare_dT - 12.5_dp*d3square_dn2_dT2*decay_11 &
            - 1953.125_dp*decay_11*dsquare_dT_pow2*dsquare_dn2 + 156.25_dp*d2square_dT2*decay_11*dsquare_dn2
        d3psi_delta_dn2_dT2_2 = d2decay_dT2_2*ddelta_dn2 + d2delta_dT2*ddecay_dn2_11 + &
            d3decay_dn2_dT2_2*delta + d3delta_dn2_dT2*decay_11 + 2.0_dp*d2decay_dn2_dT_2*ddelta_dT + &
            2.0_dp*d2delta_dn2_dT*ddecay_dT_2
        d3Delta_dn2_dT2_3 = 3.0_dp*d3square_dn2_dT2*square_pow2 + 6.0_dp*dsquare_dT_pow2*dsquare_dn2 + &
            6.0_dp*d2square_dT2*dsquare_dn2*square + 12.0_dp*d2square_dn2_dT*dsquare_dT*square + factors_7 + &
            factors_8 + factors_9
        Delta_powm3_2 = Delta_powm2_2*inverse_Delta_2
        Delta_powm2p125_2 = Delta_pow0p875_2*Delta_powm3_2
        d3Delta_b_dn2_dT2_2 = 0.875_dp*Delta_powm0p125_2*d3Delta_dn2_dT2_3 - &
            0.21875_dp*Delta_powm1p125_2*d2Delta_dn2_dT_3*dDelta_dT_3 - &
            0.109375_dp*Delta_powm1p125_2*d2Delta_dT2_3*dDelta_dn2_3 + 0.123046875_dp*Delta_powm2p125_2* &
            dDelta_dT_pow2_3*dDelta_dn2_3
        d3critical_term_dn2_dT2_2 = Delta_pow0p875_2*d3psi_delta_dn2_dT2_2 + d2Delta_b_dT2_2*dpsi_delta_dn2_2 &
            + d2psi_delta_dT2_2*dDelta_b_dn2_2 + d3Delta_b_dn2_dT2_2*psi_delta_2 + &
            2.0_dp*d2Delta_b_dn2_dT_2*dpsi_delta_dT_2 + 2.0_dp*d2psi_delta_dn2_dT_2*dDelta_b_dT_2
        d2Delta_b_dT2_3 = 0.925_dp*Delta_powm0p075*d2Delta_dT2_2 - &
            0.069375_dp*Delta_powm1p075*dDelta_dT_pow2_2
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
            0.0550686686128_dp*dcritical_term_dn2_2*psi_tau + 0.726086323499_dp*critical_term_3*dpsi_tau_dn2 &
            + 0.726086323499_dp*dcritical_term_dn2_3*psi_tau
        d2critical_terms_dn2_dT = 0.0550686686128_dp*critical_term_2*d2psi_tau_dn2_dT - &
            0.666422765408_dp*critical_term*d2psi_tau_dn2_dT - &
            0.666422765408_dp*d2critical_term_dn2_dT*psi_tau - &
            0.666422765408_dp*dcritical_term_dT*dpsi_tau_dn2 - &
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
      dpolynomial_dn2_10 = ddelta_dn2*tau_factor1_3 + delta*dtau_factor1_dn2_3 + &
          delta_pow2*dtau_factor2_dn2_4 + delta_pow3*dtau_factor3_dn2_4 + &
          2.0_dp*ddelta_dn2*delta*tau_factor2_4 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_4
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
        alpha_r = decay*polynomial_10 + decay_2*polynomial_11 + decay_3*polynomial_12 + decay_4*polynomial_13 &
            + decay_7*polynomial_14 + decay_8*polynomial_15 + decay_9*polynomial_16 + polynomial_17
        base_3 = delta - 0.5_dp
        base_pow2_3 = base_3*base_3
        factors_11 = -0.25_dp*base_pow2_3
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
        dtau_factor8_dT = 0.007610806985475_dp*dtau_dT*tau_pow1p5 + &
            0.00047660017489425_dp*dtau_dT*tau_powm0p25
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
        dtau_factor1_dT_4 = 0.23120089381875_dp*dtau_dT*tau_powm0p75 - &
            0.4308924282495_dp*dtau_dT*tau_powm0p125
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
        ddeparture_dT = ddecay_dT_10*polynomial_18 + ddecay_dT_11*polynomial_19 + ddecay_dT_12*polynomial_20 &
            + ddecay_dT_13*polynomial_21 + decay_12*dpolynomial_dT_9 + decay_13*dpolynomial_dT_10 + &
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
            0.0001191500437235625_dp*dtau_dT_pow2*tau_powm1p25 + 0.0114162104782125_dp*dtau_dT_pow2*sqrt_tau &
            + 0.00047660017489425_dp*d2tau_dT2*tau_powm0p25
        d2polynomial_dT2 = d2delta_dT2*tau_factor1_4 + d2tau_factor1_dT2*delta + d2tau_factor3_dT2*delta_pow3 &
            + d2tau_factor4_dT2*delta_pow4 + d2tau_factor6_dT2*delta_pow6 + d2tau_factor7_dT2*delta_pow7 + &
            d2tau_factor8_dT2*delta_pow8 + 2.0_dp*ddelta_dT*dtau_factor1_dT + &
            3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_5 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_4 + &
            6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_3 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT + &
            6.0_dp*ddelta_dT_pow2*delta*tau_factor3_5 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_3 + &
            8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_3 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT + &
            12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_4 + &
            14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT + &
            30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_3 + 42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_3 &
            + 56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_3
        d2tau_factor1_dT2_2 = -0.522914803254_dp*dtau_dT_pow2*tau_pow2 - 0.174304934418_dp*d2tau_dT2*tau_pow3
        d2tau_factor2_dT2 = -2.169524667948_dp*dtau_dT_pow2*tau_pow4 - 0.4339049335896_dp*d2tau_dT2*tau_pow5
        d2tau_factor3_dT2_2 = 1.168932945816_dp*dtau_dT_pow2*tau_pow4 + 0.2337865891632_dp*d2tau_dT2*tau_pow5
        d2tau_factor4_dT2_2 = -0.127320818346_dp*dtau_dT_pow2*tau - 0.063660409173_dp*d2tau_dT2*tau_pow2
        d2tau_factor5_dT2 = 0.02452937889054_dp*dtau_dT_pow2*tau + 0.01226468944527_dp*d2tau_dT2*tau_pow2
        d2tau_factor8_dT2_2 = -0.001655970053952_dp*dtau_dT_pow2*tau_pow4 - &
            0.0003311940107904_dp*d2tau_dT2*tau_pow5
        d2polynomial_dT2_2 = d2delta_dT2*tau_factor1_5 + d2tau_factor1_dT2_2*delta + &
            d2tau_factor2_dT2*delta_pow2 + d2tau_factor3_dT2_2*delta_pow3 + d2tau_factor4_dT2_2*delta_pow4 + &
            d2tau_factor5_dT2*delta_pow5 + d2tau_factor8_dT2_2*delta_pow8 + &
            2.0_dp*ddelta_dT*dtau_factor1_dT_2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_5 + &
            2.0_dp*d2delta_dT2*delta*tau_factor2_5 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_6 + &
            4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_5 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT + &
            5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_3 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_2 + &
            6.0_dp*ddelta_dT_pow2*delta*tau_factor3_6 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_4 + &
            8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_2 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT + &
            12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_5 + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_2 &
            + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_3 + &
            56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_4
        d2tau_factor4_dT2_3 = -11.088401195496_dp*dtau_dT_pow2*tau_pow14 - &
            0.7392267463664_dp*d2tau_dT2*tau_pow15
        d2tau_factor5_dT2_2 = 0.553238836812_dp*d2tau_dT2*tau_pow14 - &
            0.3303428876121_dp*dtau_dT_pow2*tau_pow9 - 0.03303428876121_dp*d2tau_dT2*tau_pow10 + &
            7.745343715368_dp*dtau_dT_pow2*tau_pow13
        d2tau_factor8_dT2_3 = -0.3377310370104_dp*dtau_dT_pow2*tau_pow10 - &
            0.0307028215464_dp*d2tau_dT2*tau_pow11
        d2polynomial_dT2_3 = d2tau_factor4_dT2_3*delta_pow4 + d2tau_factor5_dT2_2*delta_pow5 + &
            d2tau_factor8_dT2_3*delta_pow8 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_6 + &
            5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_4 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_5 + &
            8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_3 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_2 + &
            12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_6 + 16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_3 &
            + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_4 + &
            56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_5
        d2tau_factor3_dT2_3 = 0.10762983174696_dp*d2tau_dT2*tau_pow11 + &
            1.18392814921656_dp*dtau_dT_pow2*tau_pow10
        d2tau_factor5_dT2_3 = -0.185435615547_dp*dtau_dT_pow2*tau_pow5 - 0.0309059359245_dp*d2tau_dT2*tau_pow6
        d2tau_factor6_dT2_2 = 0.00534891699432_dp*d2tau_dT2*tau_pow3 + &
            0.01604675098296_dp*dtau_dT_pow2*tau_pow2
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
        d2tau_factor3_dT2_4 = 0.0335576613978_dp*bell_5*dtau_dT_pow2 + &
            0.0167788306989_dp*d2bell_dT2_3*tau_pow2 + 0.0671153227956_dp*dbell_dT_3*dtau_dT*tau + &
            0.0335576613978_dp*bell_5*d2tau_dT2*tau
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
        d2alpha_r_dT2 = d2decay_dT2_3*polynomial_10 + d2decay_dT2_4*polynomial_11 + &
            d2decay_dT2_5*polynomial_12 + d2decay_dT2_6*polynomial_13 + d2decay_dT2_7*polynomial_14 + &
            d2decay_dT2_8*polynomial_15 + d2decay_dT2_9*polynomial_16 + d2polynomial_dT2*decay + &
            d2polynomial_dT2_2*decay_2 + d2polynomial_dT2_3*decay_3 + d2polynomial_dT2_4*decay_4 + &
            d2polynomial_dT2_5*decay_7 + d2polynomial_dT2_6*decay_8 + d2polynomial_dT2_7*decay_9 + &
            2.0_dp*ddecay_dT_3*dpolynomial_dT + 2.0_dp*ddecay_dT_4*dpolynomial_dT_2 + &
            2.0_dp*ddecay_dT_5*dpolynomial_dT_3 + 2.0_dp*ddecay_dT_6*dpolynomial_dT_4 + &
            2.0_dp*ddecay_dT_7*dpolynomial_dT_5 + 2.0_dp*ddecay_dT_8*dpolynomial_dT_6 + &
            2.0_dp*ddecay_dT_9*dpolynomial_dT_7 + d2polynomial_dT2_8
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
            2.0_dp*ddecay_dT_12*dpolynomial_dT_11 + 2.0_dp*ddecay_dT_13*dpolynomial_dT_12 + &
            d2polynomial_dT2_13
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
          dpolynomial_dT_14 = ddelta_dT*tau_factor1_11 + delta*dtau_factor1_dT_8 + &
              delta_pow10*dtau_factor10_dT + delta_pow2*dtau_factor2_dT_6 + delta_pow3*dtau_factor3_dT_7 + &
              delta_pow5*dtau_factor5_dT_4 + delta_pow6*dtau_factor6_dT_3 + delta_pow7*dtau_factor7_dT_2 + &
              delta_pow8*dtau_factor8_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_10 + &
              3.0_dp*ddelta_dT*delta_pow2*tau_factor3_11 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_6 + &
              6.0_dp*ddelta_dT*delta_pow5*tau_factor6_5 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7_4 + &
              8.0_dp*ddelta_dT*delta_pow7*tau_factor8_6 + 10.0_dp*ddelta_dT*delta_pow9*tau_factor10_2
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
          dpolynomial_dT_16 = ddelta_dT*tau_factor1_12 + delta*dtau_factor1_dT_9 + &
              delta_pow2*dtau_factor2_dT_8 + delta_pow3*dtau_factor3_dT_9 + delta_pow7*dtau_factor7_dT_3 + &
              delta_pow8*dtau_factor8_dT_5 + 0.003272777109_dp*ddelta_dT*delta_pow5 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_12 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_13 + &
              7.0_dp*ddelta_dT*delta_pow6*tau_factor7_5 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_7
          dalpha_r_dT_2 = ddecay_dT_4*polynomial_23 + ddecay_dT_6*polynomial_24 + decay_2*dpolynomial_dT_14 + &
              decay_4*dpolynomial_dT_15 + dpolynomial_dT_16
          d2tau_factor10_dT2 = -0.0206048854242_dp*dtau_dT_pow2*tau_pow3p5 - &
              0.0045788634276_dp*d2tau_dT2*tau_pow4p5
          d2tau_factor1_dT2_8 = 2.6207825874_dp*dtau_dT_pow2*tau_pow4 - 4.254165178_dp*dtau_dT_pow2*tau_pow3 &
              - 1.0635412945_dp*d2tau_dT2*tau_pow4 + 0.52415651748_dp*d2tau_dT2*tau_pow5
          d2tau_factor2_dT2_6 = 1.11607054125_dp*dtau_dT_pow2*tau_pow1p5 - &
              2.24425601334_dp*dtau_dT_pow2*tau_pow3p5 - 0.49872355852_dp*d2tau_dT2*tau_pow4p5 + &
              0.4464282165_dp*d2tau_dT2*tau_pow2p5
          d2tau_factor3_dT2_7 = -1.52177678478_dp*dtau_dT_pow2*tau_pow5 - 0.25362946413_dp*d2tau_dT2*tau_pow6 &
              - 0.21240505236_dp*dtau_dT_pow2*tau - 0.10620252618_dp*d2tau_dT2*tau_pow2
          d2tau_factor5_dT2_4 = 0.398309787_dp*dtau_dT_pow2*tau_pow4 + 0.0796619574_dp*d2tau_dT2*tau_pow5
          d2tau_factor6_dT2_3 = -0.020744963139375_dp*dtau_dT_pow2*tau_pow6p5 - &
              0.00276599508525_dp*d2tau_dT2*tau_pow7p5
          d2tau_factor7_dT2_2 = -0.099762995184_dp*dtau_dT_pow2*tau_pow2 - &
              0.033254331728_dp*d2tau_dT2*tau_pow3
          d2tau_factor8_dT2_4 = 0.0138097086335_dp*d2tau_dT2*tau_pow5p5 + &
              0.07595339748425_dp*dtau_dT_pow2*tau_pow4p5
          d2polynomial_dT2_14 = d2delta_dT2*tau_factor1_11 + d2tau_factor10_dT2*delta_pow10 + &
              d2tau_factor1_dT2_8*delta + d2tau_factor2_dT2_6*delta_pow2 + d2tau_factor3_dT2_7*delta_pow3 + &
              d2tau_factor5_dT2_4*delta_pow5 + d2tau_factor6_dT2_3*delta_pow6 + &
              d2tau_factor7_dT2_2*delta_pow7 + d2tau_factor8_dT2_4*delta_pow8 + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_8 + 2.0_dp*ddelta_dT_pow2*tau_factor2_10 + &
              2.0_dp*d2delta_dT2*delta*tau_factor2_10 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_11 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_6 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_6 + &
              6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_5 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_7 + &
              6.0_dp*ddelta_dT_pow2*delta*tau_factor3_11 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_4 + &
              8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_6 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_2 + &
              10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_4 + 12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_3 &
              + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_2 + &
              16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_4 + 20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT &
              + 20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_6 + &
              30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_5 + &
              42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_4 + &
              56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_6 + &
              90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_2
          d2tau_factor2_dT2_7 = -0.01213292053512_dp*dtau_dT_pow2*tau_pow20 - &
              0.00057775812072_dp*d2tau_dT2*tau_pow21
          d2tau_factor3_dT2_8 = 0.28595396302_dp*dtau_dT_pow2*tau_pow9 + &
              0.028595396302_dp*d2tau_dT2*tau_pow10 + 0.179723693934_dp*d2tau_dT2*tau_pow17 + &
              3.055302796878_dp*dtau_dT_pow2*tau_pow16
          d2tau_factor4_dT2_4 = 0.24199154683_dp*dtau_dT_pow2*tau_pow9 - &
              13.11223345916_dp*dtau_dT_pow2*tau_pow21 - 0.59601061178_dp*d2tau_dT2*tau_pow22 + &
              0.024199154683_dp*d2tau_dT2*tau_pow10
          d2tau_factor5_dT2_5 = 2.6610401466_dp*d2tau_dT2*tau_pow17 - 5.11693045468_dp*dtau_dT_pow2*tau_pow21 &
              - 0.23258774794_dp*d2tau_dT2*tau_pow22 - 34.2619590656_dp*dtau_dT_pow2*tau_pow15 - &
              2.1413724416_dp*d2tau_dT2*tau_pow16 + 45.2376824922_dp*dtau_dT_pow2*tau_pow16
          d2polynomial_dT2_15 = d2tau_factor2_dT2_7*delta_pow2 + d2tau_factor3_dT2_8*delta_pow3 + &
              d2tau_factor4_dT2_4*delta_pow4 + d2tau_factor5_dT2_5*delta_pow5 + &
              2.0_dp*ddelta_dT_pow2*tau_factor2_11 + 2.0_dp*d2delta_dT2*delta*tau_factor2_11 + &
              3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_12 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_7 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_7 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_7 + &
              6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_8 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_12 + &
              8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_4 + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_5 &
              + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_7 + &
              20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_7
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
              d2tau_factor2_dT2_8*delta_pow2 + d2tau_factor3_dT2_9*delta_pow3 + &
              d2tau_factor7_dT2_3*delta_pow7 + d2tau_factor8_dT2_5*delta_pow8 + &
              2.0_dp*ddelta_dT*dtau_factor1_dT_9 + 2.0_dp*ddelta_dT_pow2*tau_factor2_12 + &
              0.016363885545_dp*ddelta_dT_pow2*delta_pow4 + 0.003272777109_dp*d2delta_dT2*delta_pow5 + &
              2.0_dp*d2delta_dT2*delta*tau_factor2_12 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_13 + &
              4.0_dp*ddelta_dT*delta*dtau_factor2_dT_8 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_9 + &
              6.0_dp*ddelta_dT_pow2*delta*tau_factor3_13 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_5 + &
              8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_7 + 14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_3 + &
              16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_5 + &
              42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_5 + &
              56.0_dp*ddelta_dT_pow2*delta_pow6*tau_factor8_7
          d2alpha_r_dT2_2 = d2decay_dT2_4*polynomial_23 + d2decay_dT2_6*polynomial_24 + &
              d2polynomial_dT2_14*decay_2 + d2polynomial_dT2_15*decay_4 + &
              2.0_dp*ddecay_dT_4*dpolynomial_dT_14 + 2.0_dp*ddecay_dT_6*dpolynomial_dT_15 + &
              d2polynomial_dT2_16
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
            base_4 = delta - 0.65_dp
            base_pow2_4 = base_4*base_4
            exponent_14 = 0.604_dp - 1.243_dp*base_pow2_4 - 1.208_dp*delta
            decay_16 = exp(exponent_14)
            ln_tau = log(tau)
            tau_pow0p9 = exp(0.9_dp*ln_tau)
            tau_pow1p9 = tau*tau_pow0p9
            tau_factor1_16 = 3.5217_dp*tau_pow1p9
            polynomial_32 = delta*tau_factor1_16
            base_5 = delta - 0.727_dp
            base_pow2_5 = base_5*base_5
            exponent_15 = 0.41_dp - 1.072_dp*base_pow2_5 - 0.82_dp*delta
            decay_17 = exp(exponent_15)
            tau_pow0p57 = exp(0.57_dp*ln_tau)
            tau_pow1p57 = tau*tau_pow0p57
            tau_factor1_17 = -2.831_dp*tau_pow1p57
            polynomial_33 = delta*tau_factor1_17
            base_6 = delta - 0.648_dp
            base_pow2_6 = base_6*base_6
            exponent_16 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*base_pow2_6
            decay_18 = exp(exponent_16)
            tau_pow0p73 = exp(0.73_dp*ln_tau)
            tau_pow2p73 = tau_pow0p73*tau_pow2
            tau_factor1_18 = -1.406_dp*tau_pow2p73
            polynomial_34 = delta*tau_factor1_18
            base_7 = delta - 0.706_dp
            base_pow2_7 = base_7*base_7
            exponent_17 = 0.43_dp - 0.946_dp*base_pow2_7 - 0.86_dp*delta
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
                delta_pow10*dtau_factor10_dT_2 + delta_pow3*dtau_factor3_dT_10 + delta_pow4*dtau_factor4_dT_5 &
                + delta_pow5*dtau_factor5_dT_6 - 0.00320448444936578_dp*ddelta_dT*delta_pow6 + &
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
                delta_pow2*dtau_factor2_dT_11 + delta_pow3*dtau_factor3_dT_13 + delta_pow4*dtau_factor4_dT_7 &
                + 2.0_dp*ddelta_dT*delta*tau_factor2_15 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_17 + &
                4.0_dp*ddelta_dT*delta_pow3*tau_factor4_10
            dalpha_r_dT_3 = ddecay_dT_3*polynomial_26 + ddecay_dT_4*polynomial_27 + ddecay_dT_5*polynomial_28 &
                + ddecay_dT_6*polynomial_29 + ddecay_dT_9*polynomial_30 + decay*dpolynomial_dT_17 + &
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
            d2tau_factor4_dT2_5 = 0.375564549678324_dp*d2tau_dT2*tau_pow3 - 0.061554172004874_dp*dtau_dT_pow2 &
                - 0.061554172004874_dp*d2tau_dT2*tau + 1.126693649034972_dp*dtau_dT_pow2*tau_pow2
            d2tau_factor5_dT2_6 = -0.543859264092186_dp*dtau_dT_pow2*tau - &
                0.271929632046093_dp*d2tau_dT2*tau_pow2
            d2polynomial_dT2_17 = d2delta_dT2*tau_factor1_13 + d2tau_factor10_dT2_2*delta_pow10 + &
                d2tau_factor1_dT2_10*delta + d2tau_factor3_dT2_10*delta_pow3 + d2tau_factor4_dT2_5*delta_pow4 &
                + d2tau_factor5_dT2_6*delta_pow5 + 2.0_dp*ddelta_dT*dtau_factor1_dT_10 - &
                0.01922690669619468_dp*ddelta_dT_pow2*delta_pow5 - &
                0.00320448444936578_dp*d2delta_dT2*delta_pow6 + 3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_14 &
                + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_8 + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_8 + &
                6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_10 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_14 + &
                8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_5 + 10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_3 &
                + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_6 + &
                12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_8 + &
                20.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dT_2 + &
                20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_8 + &
                90.0_dp*ddelta_dT_pow2*delta_pow8*tau_factor10_3
            d2tau_factor2_dT2_9 = -0.011397840001996_dp*d2tau_dT2 - 1.02711713834247_dp*dtau_dT_pow2*tau_pow5 &
                - 0.171186189723745_dp*d2tau_dT2*tau_pow6
            d2tau_factor4_dT2_6 = 1.76668413281022_dp*dtau_dT_pow2*tau_pow4 - &
                1.2864813435191_dp*dtau_dT_pow2*tau_pow3 - 0.321620335879775_dp*d2tau_dT2*tau_pow4 + &
                0.353336826562044_dp*d2tau_dT2*tau_pow5
            d2tau_factor8_dT2_6 = -0.0194800656338895_dp*dtau_dT_pow2*tau_pow4 - &
                0.0038960131267779_dp*d2tau_dT2*tau_pow5
            d2polynomial_dT2_18 = d2tau_factor2_dT2_9*delta_pow2 + d2tau_factor4_dT2_6*delta_pow4 + &
                d2tau_factor8_dT2_6*delta_pow8 + 2.0_dp*ddelta_dT_pow2*tau_factor2_13 + &
                2.0_dp*d2delta_dT2*delta*tau_factor2_13 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_9 + &
                4.0_dp*ddelta_dT*delta*dtau_factor2_dT_9 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_8 + &
                8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_6 + &
                12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_9 + &
                16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_6 + &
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
                6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_6 + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_11 &
                + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_15 + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_6 + &
                8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_9 + 9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_2 + &
                10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_7 + &
                12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_4 + &
                14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_4 + &
                16.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dT_7 + &
                18.0_dp*ddelta_dT*delta_pow8*dtau_factor9_dT_2 + &
                20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_9 + &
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
                10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_8 + &
                12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_5 + &
                20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_10 + &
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
            d2tau_factor1_dT2_12 = 0.176287012918245_dp*d2tau_dT2*tau_powm0p75 - 1.682011565409_dp*d2tau_dT2 &
                - 0.7174963195152637_dp*dtau_dT_pow2*tau_pow0p75 - &
                0.13221525968868375_dp*dtau_dT_pow2*tau_powm1p75 - 0.409997896865865_dp*d2tau_dT2*tau_pow1p75 &
                - 1.4429765521128_dp*dtau_dT_pow2*tau_pow2 - 0.4809921840376_dp*d2tau_dT2*tau_pow3
            d2tau_factor2_dT2_11 = 0.10008983406688_dp*d2tau_dT2*tau_powm0p75 - &
                0.2035204702434675_dp*d2tau_dT2*tau_powm0p25 - 0.07506737555016_dp*dtau_dT_pow2*tau_powm1p75 &
                + 0.6658279259402375_dp*d2tau_dT2*tau_pow1p75 + &
                0.050880117560866876_dp*dtau_dT_pow2*tau_powm1p25 + &
                1.1651988703954157_dp*dtau_dT_pow2*tau_pow0p75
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
                  delta_pow2*dtau_factor2_dT_15 + delta_pow3*dtau_factor3_dT_16 + &
                  delta_pow7*dtau_factor7_dT_5 + 2.0_dp*ddelta_dT*delta*tau_factor2_19 + &
                  3.0_dp*ddelta_dT*delta_pow2*tau_factor3_20 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7_7
              dalpha_r_dT_4 = ddecay_dT_3*polynomial_37 + ddecay_dT_4*polynomial_38 + &
                  ddecay_dT_5*polynomial_39 + decay*dpolynomial_dT_28 + decay_2*dpolynomial_dT_29 + &
                  decay_3*dpolynomial_dT_30 + dpolynomial_dT_31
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
              d2tau_factor5_dT2_9 = -0.05678925_dp*dtau_dT_pow2*tau_powm0p25 - &
                  0.075719_dp*d2tau_dT2*tau_pow0p75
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
                  4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_11 + &
                  8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_8 + &
                  12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_11
              tau_pow12p5 = sqrt_tau*tau_pow12
              d2tau_factor3_dT2_15 = -6.6856455_dp*dtau_dT_pow2*tau_pow12p5 - &
                  0.495233_dp*d2tau_dT2*tau_pow13p5
              d2tau_factor4_dT2_9 = 0.195948_dp*d2tau_dT2*tau_pow11 + 2.155428_dp*dtau_dT_pow2*tau_pow10
              d2polynomial_dT2_30 = d2tau_factor3_dT2_15*delta_pow3 + d2tau_factor4_dT2_9*delta_pow4 + &
                  3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_19 + 4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_12 &
                  + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_15 + &
                  6.0_dp*ddelta_dT_pow2*delta*tau_factor3_19 + 8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_9 &
                  + 12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_12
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
                  6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_16 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3_20 &
                  + 7.0_dp*d2delta_dT2*delta_pow6*tau_factor7_7 + &
                  14.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dT_5 + &
                  42.0_dp*ddelta_dT_pow2*delta_pow5*tau_factor7_7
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
              d2bell_dT2_9 = 0.3844_dp*bell_11*dtau_dT_pow2*tau_offset_pow2_11 - 0.62_dp*bell_11*dtau_dT_pow2 &
                  - 0.62_dp*bell_11*d2tau_dT2*tau_offset_11
              tau_pow2p38 = tau_pow0p38*tau_pow2
              d2tau_factor1_dT2_19 = -1.213_dp*d2bell_dT2_9*tau_pow4p38 - &
                  17.9577372_dp*bell_11*dtau_dT_pow2*tau_pow2p38 - 10.62588_dp*dbell_dT_9*dtau_dT*tau_pow3p38 &
                  - 5.31294_dp*bell_11*d2tau_dT2*tau_pow3p38
              d2polynomial_dT2_34 = d2delta_dT2*tau_factor1_22 + d2tau_factor1_dT2_19*delta + &
                  2.0_dp*ddelta_dT*dtau_factor1_dT_19
              tau_pow1p26 = tau*tau_pow0p26
              d2tau_factor1_dT2_20 = 5.24802_dp*d2tau_dT2*tau_pow1p82 - &
                  29.5956492_dp*dtau_dT_pow2*tau_pow1p26 - 13.09542_dp*d2tau_dT2*tau_pow2p26 + &
                  9.5513964_dp*dtau_dT_pow2*tau_pow0p82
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
                polynomial_46 = delta*tau_factor1_25 + delta_pow2*tau_factor2_21 + delta_pow3*tau_factor3_21 &
                    + delta_pow4*tau_factor4_14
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
                tau_factor0 = 12.71069467_dp*bell_8*tau - 6.287171518_dp*bell_8 - &
                    6.423953466_dp*bell_8*tau_pow2
                tau_factor1_26 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
                tau_factor10_4 = 2.947056156e-07_dp*tau_pow3
                tau_pow4p5 = sqrt_tau*tau_pow4
                tau_factor2_24 = 0.512046722_dp*tau_pow1p5 - 0.0004000010791_dp*tau_pow4p5 - &
                    1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
                tau_factor4_16 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
                tau_factor8_11 = -3.171921605e-06_dp*tau
                tau_factor9_3 = -2.24034684e-06_dp*tau_pow3
                polynomial_50 = delta*tau_factor1_26 - 0.01247842423_dp*delta_pow3 + &
                    delta_pow10*tau_factor10_4 + delta_pow2*tau_factor2_24 + delta_pow4*tau_factor4_16 + &
                    delta_pow8*tau_factor8_11 + delta_pow9*tau_factor9_3
                alpha_r_5 = decay*polynomial_45 + decay_2*polynomial_46 + decay_3*polynomial_47 + &
                    decay_4*polynomial_48 + decay_9*polynomial_49 + decay_22*tau_factor0 + polynomial_50
                exponent_13 = 1.5_dp - 3.0_dp*delta
                decay_15 = exp(exponent_13)
                tau_factor3_24 = 0.23855347281124_dp*tau_pow8
                polynomial_51 = delta_pow3*tau_factor3_24
                base_3 = delta - 0.5_dp
                base_pow2_3 = base_3*base_3
                exponent_21 = 0.5_dp - base_pow2_3 - delta
                decay_23 = exp(exponent_21)
                ln_tau = log(tau)
                tau_pow0p95 = exp(0.95_dp*ln_tau)
                tau_pow3p95 = tau_pow0p95*tau_pow3
                tau_factor1_27 = 0.040989274005848_dp*tau_pow3p95
                polynomial_52 = delta*tau_factor1_27
                factors_12 = -2.0_dp*delta
                exponent_22 = 1.0_dp - 0.5_dp*base_pow2_3 + factors_12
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
                dtau_factor4_dT_12 = -0.7130924829_dp*dtau_dT*tau_pow17 - 0.30520424968_dp*dtau_dT*tau_pow21 &
                    - 0.2845859508_dp*dtau_dT*tau_pow11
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
                    delta_pow4*dtau_factor4_dT_13 + delta_pow8*dtau_factor8_dT_9 + &
                    delta_pow9*dtau_factor9_dT_3 - 0.03743527269_dp*ddelta_dT*delta_pow2 + &
                    2.0_dp*ddelta_dT*delta*tau_factor2_24 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_16 + &
                    8.0_dp*ddelta_dT*delta_pow7*tau_factor8_11 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9_3 + &
                    10.0_dp*ddelta_dT*delta_pow9*tau_factor10_4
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
                d2tau_factor4_dT2_11 = 0.01709687565_dp*dtau_dT_pow2 - 0.73806667944_dp*dtau_dT_pow2*tau_pow2 &
                    - 0.24602222648_dp*d2tau_dT2*tau_pow3 + 0.01709687565_dp*d2tau_dT2*tau
                d2polynomial_dT2_37 = d2delta_dT2*tau_factor1_25 + d2tau_factor1_dT2_22*delta + &
                    d2tau_factor2_dT2_17*delta_pow2 + d2tau_factor3_dT2_17*delta_pow3 + &
                    d2tau_factor4_dT2_11*delta_pow4 + 2.0_dp*ddelta_dT*dtau_factor1_dT_22 + &
                    2.0_dp*ddelta_dT_pow2*tau_factor2_21 + 2.0_dp*d2delta_dT2*delta*tau_factor2_21 + &
                    3.0_dp*d2delta_dT2*delta_pow2*tau_factor3_21 + &
                    4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_14 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_17 &
                    + 6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_17 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_21 + &
                    8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_11 + &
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
                    6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_18 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_22 + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_10 &
                    + 10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_11 + &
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
                    4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_15 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_18 &
                    + 5.0_dp*d2delta_dT2*delta_pow4*tau_factor5_14 + &
                    6.0_dp*d2delta_dT2*delta_pow5*tau_factor6_9 + &
                    6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_19 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_23 + &
                    8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_12 + &
                    10.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dT_12 + &
                    12.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dT_7 + &
                    12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_15 + &
                    20.0_dp*ddelta_dT_pow2*delta_pow3*tau_factor5_14 + &
                    30.0_dp*ddelta_dT_pow2*delta_pow4*tau_factor6_9
                d2bell_dT2_10 = 160000.0_dp*bell_12*dtau_dT_pow2*tau_offset_pow2_12 - &
                    400.0_dp*bell_12*dtau_dT_pow2 - 400.0_dp*bell_12*d2tau_dT2*tau_offset_12
                d2tau_factor2_dT2_19 = 0.00018649599892_dp*bell_12*dtau_dT_pow2 + &
                    9.324799946e-05_dp*d2bell_dT2_10*tau_pow2 + 0.00037299199784_dp*dbell_dT_10*dtau_dT*tau + &
                    0.00018649599892_dp*bell_12*d2tau_dT2*tau
                d2polynomial_dT2_40 = d2tau_factor2_dT2_19*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_23 &
                    + 2.0_dp*d2delta_dT2*delta*tau_factor2_23 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_19
                d2bell_dT2_6 = 250000.0_dp*bell_8*dtau_dT_pow2*tau_offset_pow2_9 - &
                    500.0_dp*bell_8*dtau_dT_pow2 - 500.0_dp*bell_8*d2tau_dT2*tau_offset_9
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
                    4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_16 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_20 &
                    + 8.0_dp*d2delta_dT2*delta_pow7*tau_factor8_11 + &
                    8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_13 + &
                    9.0_dp*d2delta_dT2*delta_pow8*tau_factor9_3 + &
                    10.0_dp*d2delta_dT2*delta_pow9*tau_factor10_4 + &
                    12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_16 + &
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
                    6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_20 + &
                    6.0_dp*ddelta_dT_pow2*delta*tau_factor3_24
                d2tau_factor1_dT2_24 = 0.1619076323230996_dp*d2tau_dT2*tau_pow2p95 + &
                    0.4776275153531438_dp*dtau_dT_pow2*tau_pow1p95
                d2polynomial_dT2_43 = d2delta_dT2*tau_factor1_27 + d2tau_factor1_dT2_24*delta + &
                    2.0_dp*ddelta_dT*dtau_factor1_dT_24
                tau_pow5p95 = tau_pow0p95*tau_pow5
                d2tau_factor2_dT2_21 = -13.447364374797248_dp*dtau_dT_pow2*tau_pow5p95 - &
                    1.934872571913273_dp*d2tau_dT2*tau_pow6p95
                d2polynomial_dT2_44 = d2tau_factor2_dT2_21*delta_pow2 + 2.0_dp*ddelta_dT_pow2*tau_factor2_25 &
                    + 2.0_dp*d2delta_dT2*delta*tau_factor2_25 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_21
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
                    d2decay_dT2_22*polynomial_53 + d2polynomial_dT2_42*decay_15 + &
                    d2polynomial_dT2_43*decay_23 + d2polynomial_dT2_44*decay_24 + &
                    2.0_dp*ddecay_dT_13*dpolynomial_dT_42 + 2.0_dp*ddecay_dT_21*dpolynomial_dT_43 + &
                    2.0_dp*ddecay_dT_22*dpolynomial_dT_44 + d2polynomial_dT2_45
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
                  polynomial_61 = delta*tau_factor1_33 + delta_pow2*tau_factor2_28 + &
                      delta_pow3*tau_factor3_27 + delta_pow4*tau_factor4_17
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
                  dpolynomial_dT_49 = delta_pow3*dtau_factor3_dT_22 + &
                      3.0_dp*ddelta_dT*delta_pow2*tau_factor3_26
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
                  d2polynomial_dT2_47 = d2tau_factor2_dT2_23*delta_pow2 + &
                      2.0_dp*ddelta_dT_pow2*tau_factor2_27 + 2.0_dp*d2delta_dT2*delta*tau_factor2_27 + &
                      4.0_dp*ddelta_dT*delta*dtau_factor2_dT_23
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
                      4.0_dp*d2delta_dT2*delta_pow3*tau_factor4_17 + &
                      4.0_dp*ddelta_dT*delta*dtau_factor2_dT_24 + &
                      6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_23 + &
                      6.0_dp*ddelta_dT_pow2*delta*tau_factor3_27 + &
                      8.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dT_14 + &
                      12.0_dp*ddelta_dT_pow2*delta_pow2*tau_factor4_17
                  d2alpha_r_dT2_6 = d2decay_dT2_3*polynomial_55 + d2decay_dT2_23*polynomial_56 + &
                      d2decay_dT2_24*polynomial_57 + d2decay_dT2_25*polynomial_58 + &
                      d2decay_dT2_26*polynomial_59 + d2decay_dT2_27*polynomial_60 + d2polynomial_dT2_46*decay &
                      + d2polynomial_dT2_47*decay_25 + d2polynomial_dT2_48*decay_26 + &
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
      dwagner_sum_dT_4 = 2.9086827_dp*dt_dT_2*sqrt_t_2 - 7.0602087_dp*dt_dT_2 - &
          13.1982536_dp*dt_dT_2*t_pow3_2 - 3.2927194_dp*dt_dT_2*t_3
      Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
      dln_Pr_sat_dT_2 = dwagner_sum_dT_4*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_4
      dP_sat_dT = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat
      rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
      dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T_2*inverse_rho_vapor - &
          P_sat*T_powm2_2*inverse_R*inverse_rho_vapor - &
          P_sat*drho_vapor_dT*inverse_R*inverse_T_2*rho_vapor_powm2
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
          d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 + d2tau_factor5_dn2_dT*delta_pow5 &
          + d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 + ddelta_dn2*dtau_factor1_dT_31 + &
          2.0_dp*d2delta_dn2_dT*delta*tau_factor2 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2 + &
          2.0_dp*ddelta_dT*delta*dtau_factor2_dn2 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_25 + &
          4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2 + &
          4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_15 + 5.0_dp*d2delta_dn2_dT*delta_pow4*tau_factor5 + &
          5.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dn2 + 5.0_dp*ddelta_dn2*delta_pow4*dtau_factor5_dT_13 + &
          6.0_dp*d2delta_dn2_dT*delta_pow5*tau_factor6 + 6.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dn2 + &
          6.0_dp*ddelta_dn2*delta_pow5*dtau_factor6_dT_8 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 + &
          20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5 + &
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
          d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 + ddelta_dT*dtau_factor1_dn2_2 &
          + ddelta_dn2*dtau_factor1_dT_32 - 0.01391656392192_dp*d2delta_dn2_dT*delta_pow7 + &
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
      d2bell_dn2_dT = 360000.0_dp*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - &
          600.0_dp*bell*d2tau_dn2_dT*tau_offset - 600.0_dp*bell*dtau_dT*dtau_dn2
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
      dpolynomial_dT_54 = ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_32 + delta_pow4*dtau_factor4_dT_16 &
          + delta_pow7*dtau_factor7_dT_6 - 0.01391656392192_dp*ddelta_dT*delta_pow7 + &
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
      d2tau_factor2_dn2_dT_4 = 0.237967541853_dp*d2tau_dn2_dT*tau_powm0p25 + &
          1.096066317956_dp*d2tau_dn2_dT*tau + 1.096066317956_dp*dtau_dT*dtau_dn2 - &
          0.05949188546325_dp*dtau_dT*dtau_dn2*tau_powm1p25
      d2tau_factor3_dn2_dT_4 = 0.09209558415225_dp*d2tau_dn2_dT*tau_powm0p25 - &
          0.0230238960380625_dp*dtau_dT*dtau_dn2*tau_powm1p25
      dtau_factor1_dT_33 = 2.2039106957025_dp*dtau_dT*tau_powm0p25 - 5.5867188535_dp*dtau_dT - &
          1.53506399185_dp*dtau_dT*tau
      dtau_factor2_dT_28 = 0.237967541853_dp*dtau_dT*tau_powm0p25 + 1.096066317956_dp*dtau_dT*tau
      dtau_factor3_dT_27 = 0.09209558415225_dp*dtau_dT*tau_powm0p25
      d2polynomial_dn2_dT_10 = d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta + &
          d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 + &
          ddelta_dT*dtau_factor1_dn2_3 + ddelta_dn2*dtau_factor1_dT_33 + &
          2.0_dp*d2delta_dn2_dT*delta*tau_factor2_4 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_4 + &
          2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_4 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_28 + &
          3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_4 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 + &
          3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_27 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_4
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
      Z_vapor_powm2 = inverse_Z_vapor*inverse_Z_vapor
      dZ_vapor_dT_pow2 = dZ_vapor_dT*dZ_vapor_dT
      d2wagner_sum_dT2_4 = 1.45434135_dp*dt_dT_pow2_2*t_powm0p5_2 - 3.2927194_dp*dt_dT_pow2_2 - &
          39.5947608_dp*dt_dT_pow2_2*t_pow2_2
      Tr_powm3_2 = Tr_powm2_2*inverse_Tr_2
      dTr_dT_pow2_2 = dTr_dT_2*dTr_dT_2
      d2ln_Pr_sat_dT2_2 = d2wagner_sum_dT2_4*inverse_Tr_2 - 2.0_dp*Tr_powm2_2*dTr_dT_2*dwagner_sum_dT_4 + &
          2.0_dp*Tr_powm3_2*dTr_dT_pow2_2*wagner_sum_4
      dln_Pr_sat_dT_pow2 = dln_Pr_sat_dT_2*dln_Pr_sat_dT_2
      d2P_sat_dT2 = Pc_2*d2ln_Pr_sat_dT2_2*exp_ln_Pr_sat + Pc_2*dln_Pr_sat_dT_pow2*exp_ln_Pr_sat
      drho_vapor_dT_pow2 = drho_vapor_dT*drho_vapor_dT
      rho_vapor_powm3 = inverse_rho_vapor*rho_vapor_powm2
      d2Z_vapor_dT2 = d2P_sat_dT2*inverse_R*inverse_T_2*inverse_rho_vapor - &
          2.0_dp*T_powm2_2*dP_sat_dT*inverse_R*inverse_rho_vapor + &
          2.0_dp*P_sat*T_powm3*inverse_R*inverse_rho_vapor - &
          P_sat*d2rho_vapor_dT2*inverse_R*inverse_T_2*rho_vapor_powm2 - 2.0_dp*dP_sat_dT*drho_vapor_dT* &
          inverse_R*inverse_T_2*rho_vapor_powm2 + 2.0_dp*P_sat*T_powm2_2*drho_vapor_dT*inverse_R* &
          rho_vapor_powm2 + 2.0_dp*P_sat*drho_vapor_dT_pow2*inverse_R*inverse_T_2*rho_vapor_powm3
      d2exponent_dT2_26 = -20.0_dp*ddelta_dT_pow2*delta_pow3 - 5.0_dp*d2delta_dT2*delta_pow4
      dexponent_dT_pow2_26 = dexponent_dT_26*dexponent_dT_26
      d2decay_dT2_28 = d2exponent_dT2_26*decay_5 + decay_5*dexponent_dT_pow2_26
      d2exponent_dT2_27 = -30.0_dp*ddelta_dT_pow2*delta_pow4 - 6.0_dp*d2delta_dT2*delta_pow5
      dexponent_dT_pow2_27 = dexponent_dT_27*dexponent_dT_27
      d2decay_dT2_29 = d2exponent_dT2_27*decay_6 + decay_6*dexponent_dT_pow2_27
      d2tau_factor1_dT2_31 = 3.24884423148_dp*d2tau_dT2*sqrt_tau + 1.62442211574_dp*dtau_dT_pow2*tau_powm0p5
      d2tau_factor2_dT2_25 = 2.376260266455_dp*d2tau_dT2*sqrt_tau + &
          1.1881301332275_dp*dtau_dT_pow2*tau_powm0p5
      d2tau_factor4_dT2_15 = -0.86747645270625_dp*dtau_dT_pow2*sqrt_tau - &
          0.5783176351375_dp*d2tau_dT2*tau_pow1p5
      d2tau_factor5_dT2_13 = 0.978932318188_dp*dtau_dT_pow2 - 0.830537058081_dp*d2tau_dT2*sqrt_tau - &
          0.4152685290405_dp*dtau_dT_pow2*tau_powm0p5 + 0.978932318188_dp*d2tau_dT2*tau
      d2tau_factor6_dT2_8 = 0.0624947905017_dp*d2tau_dT2 - 0.243517204504_dp*dtau_dT_pow2 - &
          0.243517204504_dp*d2tau_dT2*tau
      d2polynomial_dT2_53 = d2delta_dT2*tau_factor1 + d2tau_factor1_dT2_31*delta + &
          d2tau_factor2_dT2_25*delta_pow2 + d2tau_factor4_dT2_15*delta_pow4 + d2tau_factor5_dT2_13*delta_pow5 &
          + d2tau_factor6_dT2_8*delta_pow6 + 2.0_dp*ddelta_dT*dtau_factor1_dT_31 + &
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
      d2tau_factor3_dT2_24 = 0.2919859987104_dp*d2tau_dT2*tau_pow11 - 8.98563202164_dp*dtau_dT_pow2*tau_pow14 &
          - 0.599042134776_dp*d2tau_dT2*tau_pow15 + 3.2118459858144_dp*dtau_dT_pow2*tau_pow10
      d2polynomial_dT2_55 = d2tau_factor2_dT2_26*delta_pow2 + d2tau_factor3_dT2_24*delta_pow3 + &
          2.0_dp*ddelta_dT_pow2*tau_factor2_2 + 2.0_dp*d2delta_dT2*delta*tau_factor2_2 + &
          3.0_dp*d2delta_dT2*delta_pow2*tau_factor3 + 4.0_dp*ddelta_dT*delta*dtau_factor2_dT_26 + &
          6.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dT_24 + 6.0_dp*ddelta_dT_pow2*delta*tau_factor3
      d2tau_factor10_dT2_4 = -0.000679170380528_dp*dtau_dT_pow2 - 0.000679170380528_dp*d2tau_dT2*tau
      d2tau_factor5_dT2_14 = 3.154517466518_dp*d2tau_dT2*tau_pow21 - &
          74.475669339816_dp*dtau_dT_pow2*tau_pow22 - 3.238072579992_dp*d2tau_dT2*tau_pow23 + &
          66.244866796878_dp*dtau_dT_pow2*tau_pow20
      d2tau_factor6_dT2_9 = -5.55629401284_dp*dtau_dT_pow2*tau_pow14 - 0.370419600856_dp*d2tau_dT2*tau_pow15
      d2tau_factor7_dT2_7 = 0.2967150118296_dp*d2tau_dT2*tau_pow23 + 6.8244452720808_dp*dtau_dT_pow2*tau_pow22
      d2tau_factor8_dT2_10 = 0.01684665757832_dp*d2tau_dT2*tau_pow7 + &
          0.11792660304824_dp*dtau_dT_pow2*tau_pow6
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
      d2tau_factor3_dT2_25 = -283.41603424_dp*d2bell_dT2_2*tau_pow3 - &
          1700.49620544_dp*bell_3*dtau_dT_pow2*tau - 1700.49620544_dp*dbell_dT_2*dtau_dT*tau_pow2 - &
          850.24810272_dp*bell_3*d2tau_dT2*tau_pow2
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
      d3exponent_dn2_dT2_4 = -4.0_dp*d3delta_dn2_dT2*delta_pow3 - 24.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow2 &
          - 24.0_dp*ddelta_dT_pow2*ddelta_dn2*delta - 12.0_dp*d2delta_dT2*ddelta_dn2*delta_pow2
      d3decay_dn2_dT2_6 = d3exponent_dn2_dT2_4*decay_4 + d2exponent_dT2_4*decay_4*dexponent_dn2_4 + &
          decay_4*dexponent_dT_pow2_4*dexponent_dn2_4 + 2.0_dp*d2exponent_dn2_dT_4*decay_4*dexponent_dT_4
      d3exponent_dn2_dT2_5 = -5.0_dp*d3delta_dn2_dT2*delta_pow4 - &
          60.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow2 - 40.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow3 - &
          20.0_dp*d2delta_dT2*ddelta_dn2*delta_pow3
      d3decay_dn2_dT2_7 = d3exponent_dn2_dT2_5*decay_5 + d2exponent_dT2_26*decay_5*dexponent_dn2_5 + &
          decay_5*dexponent_dT_pow2_26*dexponent_dn2_5 + 2.0_dp*d2exponent_dn2_dT_5*decay_5*dexponent_dT_26
      d3exponent_dn2_dT2_6 = -6.0_dp*d3delta_dn2_dT2*delta_pow5 - &
          120.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow3 - 60.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow4 - &
          30.0_dp*d2delta_dT2*ddelta_dn2*delta_pow4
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
          2.376260266455_dp*d2tau_dn2_dT*dtau_dT*tau_powm0p5 + &
          1.1881301332275_dp*d2tau_dT2*dtau_dn2*tau_powm0p5
      d3tau_factor4_dn2_dT2 = -0.5783176351375_dp*d3tau_dn2_dT2*tau_pow1p5 - &
          1.7349529054125_dp*d2tau_dn2_dT*dtau_dT*sqrt_tau - 0.86747645270625_dp*d2tau_dT2*dtau_dn2*sqrt_tau &
          - 0.433738226353125_dp*dtau_dT_pow2*dtau_dn2*tau_powm0p5
      d3tau_factor5_dn2_dT2 = 1.957864636376_dp*d2tau_dn2_dT*dtau_dT - &
          0.830537058081_dp*d3tau_dn2_dT2*sqrt_tau + 0.978932318188_dp*d2tau_dT2*dtau_dn2 + &
          0.978932318188_dp*d3tau_dn2_dT2*tau - 0.830537058081_dp*d2tau_dn2_dT*dtau_dT*tau_powm0p5 - &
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
          6.0_dp*d3delta_dn2_dT2*delta_pow5*tau_factor6 + 8.0_dp*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_15 &
          + 8.0_dp*d2tau_factor4_dn2_dT*ddelta_dT*delta_pow3 + &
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
          2.013105564048_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - 1.006552782024_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 &
          - 0.503276391012_dp*d2tau_dT2*dtau_dn2*tau_pow4
      d3tau_factor4_dn2_dT2_2 = 0.2849023141624_dp*d3tau_dn2_dT2*tau_pow7 - &
          0.71764419828_dp*dtau_dT_pow2*dtau_dn2 - 0.35882209914_dp*d3tau_dn2_dT2*tau_pow2 - &
          0.2737161750528_dp*d3tau_dn2_dT2*tau_pow5 - 1.43528839656_dp*d2tau_dn2_dT*dtau_dT*tau - &
          0.71764419828_dp*d2tau_dT2*dtau_dn2*tau - 5.474323501056_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - &
          2.737161750528_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 - 1.368580875264_dp*d2tau_dT2*dtau_dn2*tau_pow4 + &
          3.9886323982736_dp*d2tau_dn2_dT*dtau_dT*tau_pow6 + 1.9943161991368_dp*d2tau_dT2*dtau_dn2*tau_pow6 + &
          11.9658971948208_dp*dtau_dT_pow2*dtau_dn2*tau_pow5
      d3tau_factor7_dn2_dT2 = -0.04465663627926_dp*d3tau_dn2_dT2*tau_pow5 - &
          0.8931327255852_dp*dtau_dT_pow2*dtau_dn2*tau_pow3 - &
          0.4465663627926_dp*d2tau_dn2_dT*dtau_dT*tau_pow4 - 0.2232831813963_dp*d2tau_dT2*dtau_dn2*tau_pow4
      d3polynomial_dn2_dT2_2 = d2delta_dT2*dtau_factor1_dn2_2 + d2tau_factor1_dT2_32*ddelta_dn2 + &
          d3delta_dn2_dT2*tau_factor1_2 + d3tau_factor1_dn2_dT2_2*delta + d3tau_factor4_dn2_dT2_2*delta_pow4 &
          + d3tau_factor7_dn2_dT2*delta_pow7 + 2.0_dp*d2delta_dn2_dT*dtau_factor1_dT_32 + &
          2.0_dp*d2tau_factor1_dn2_dT_2*ddelta_dT - 0.01391656392192_dp*d3delta_dn2_dT2*delta_pow7 + &
          4.0_dp*d2delta_dT2*delta_pow3*dtau_factor4_dn2_2 + &
          4.0_dp*d2tau_factor4_dT2_16*ddelta_dn2*delta_pow3 + 4.0_dp*d3delta_dn2_dT2*delta_pow3*tau_factor4_2 &
          + 7.0_dp*d2delta_dT2*delta_pow6*dtau_factor7_dn2 + 7.0_dp*d2tau_factor7_dT2_6*ddelta_dn2*delta_pow6 &
          + 7.0_dp*d3delta_dn2_dT2*delta_pow6*tau_factor7 + &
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
          4.580125470795_dp*dtau_dT_pow2*dtau_dn2*tau_pow4 - 1.832050188318_dp*d2tau_dn2_dT*dtau_dT*tau_pow5 &
          - 0.916025094159_dp*d2tau_dT2*dtau_dn2*tau_pow5
      d3tau_factor3_dn2_dT2 = 0.2919859987104_dp*d3tau_dn2_dT2*tau_pow11 - &
          0.599042134776_dp*d3tau_dn2_dT2*tau_pow15 - 125.79884830296_dp*dtau_dT_pow2*dtau_dn2*tau_pow13 - &
          17.97126404328_dp*d2tau_dn2_dT*dtau_dT*tau_pow14 - 8.98563202164_dp*d2tau_dT2*dtau_dn2*tau_pow14 + &
          32.118459858144_dp*dtau_dT_pow2*dtau_dn2*tau_pow9 + &
          6.4236919716288_dp*d2tau_dn2_dT*dtau_dT*tau_pow10 + 3.2118459858144_dp*d2tau_dT2*dtau_dn2*tau_pow10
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
          148.951338679632_dp*d2tau_dn2_dT*dtau_dT*tau_pow22 - &
          74.475669339816_dp*d2tau_dT2*dtau_dn2*tau_pow22 + &
          1324.89733593756_dp*dtau_dT_pow2*dtau_dn2*tau_pow19 + &
          132.489733593756_dp*d2tau_dn2_dT*dtau_dT*tau_pow20 + 66.244866796878_dp*d2tau_dT2*dtau_dn2*tau_pow20
      d3tau_factor6_dn2_dT2_2 = -0.370419600856_dp*d3tau_dn2_dT2*tau_pow15 - &
          77.78811617976_dp*dtau_dT_pow2*dtau_dn2*tau_pow13 - &
          11.11258802568_dp*d2tau_dn2_dT*dtau_dT*tau_pow14 - 5.55629401284_dp*d2tau_dT2*dtau_dn2*tau_pow14
      d3tau_factor7_dn2_dT2_2 = 0.2967150118296_dp*d3tau_dn2_dT2*tau_pow23 + &
          13.6488905441616_dp*d2tau_dn2_dT*dtau_dT*tau_pow22 + &
          6.8244452720808_dp*d2tau_dT2*dtau_dn2*tau_pow22 + &
          150.1377959857776_dp*dtau_dT_pow2*dtau_dn2*tau_pow21
      d3tau_factor8_dn2_dT2 = 0.01684665757832_dp*d3tau_dn2_dT2*tau_pow7 + &
          0.23585320609648_dp*d2tau_dn2_dT*dtau_dT*tau_pow6 + 0.11792660304824_dp*d2tau_dT2*dtau_dn2*tau_pow6 &
          + 0.70755961828944_dp*dtau_dT_pow2*dtau_dn2*tau_pow5
      d3polynomial_dn2_dT2_4 = d3tau_factor10_dn2_dT2*delta_pow10 + d3tau_factor5_dn2_dT2_2*delta_pow5 + &
          d3tau_factor6_dn2_dT2_2*delta_pow6 + d3tau_factor7_dn2_dT2_2*delta_pow7 + &
          d3tau_factor8_dn2_dT2*delta_pow8 + 5.0_dp*d2delta_dT2*delta_pow4*dtau_factor5_dn2_2 + &
          5.0_dp*d2tau_factor5_dT2_14*ddelta_dn2*delta_pow4 + 5.0_dp*d3delta_dn2_dT2*delta_pow4*tau_factor5_2 &
          + 6.0_dp*d2delta_dT2*delta_pow5*dtau_factor6_dn2_2 + &
          6.0_dp*d2tau_factor6_dT2_9*ddelta_dn2*delta_pow5 + 6.0_dp*d3delta_dn2_dT2*delta_pow5*tau_factor6_2 &
          + 7.0_dp*d2delta_dT2*delta_pow6*dtau_factor7_dn2_2 + &
          7.0_dp*d2tau_factor7_dT2_7*ddelta_dn2*delta_pow6 + 7.0_dp*d3delta_dn2_dT2*delta_pow6*tau_factor7_2 &
          + 8.0_dp*d2delta_dT2*delta_pow7*dtau_factor8_dn2 + &
          8.0_dp*d2tau_factor8_dT2_10*ddelta_dn2*delta_pow7 + 8.0_dp*d3delta_dn2_dT2*delta_pow7*tau_factor8 + &
          10.0_dp*d2delta_dT2*delta_pow9*dtau_factor10_dn2 + &
          10.0_dp*d2delta_dn2_dT*delta_pow4*dtau_factor5_dT_14 + &
          10.0_dp*d2tau_factor10_dT2_4*ddelta_dn2*delta_pow9 + &
          10.0_dp*d2tau_factor5_dn2_dT_2*ddelta_dT*delta_pow4 + &
          10.0_dp*d3delta_dn2_dT2*delta_pow9*tau_factor10 + &
          12.0_dp*d2delta_dn2_dT*delta_pow5*dtau_factor6_dT_9 + &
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
          8.46624014786592_dp*d2tau_dn2_dT*dtau_dT*tau_pow26 + &
          4.23312007393296_dp*d2tau_dT2*dtau_dn2*tau_pow26 + &
          110.06112192225696_dp*dtau_dT_pow2*dtau_dn2*tau_pow25
      d3polynomial_dn2_dT2_5 = d3tau_factor4_dn2_dT2_3*delta_pow4 + &
          4.0_dp*d2delta_dT2*delta_pow3*dtau_factor4_dn2_3 + &
          4.0_dp*d2tau_factor4_dT2_17*ddelta_dn2*delta_pow3 + 4.0_dp*d3delta_dn2_dT2*delta_pow3*tau_factor4_3 &
          + 8.0_dp*d2delta_dn2_dT*delta_pow3*dtau_factor4_dT_17 + &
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
          8.0_dp*d2delta_dT2*delta_pow7*dtau_factor8_dn2_2 + &
          8.0_dp*d2tau_factor8_dT2_11*ddelta_dn2*delta_pow7 + 8.0_dp*d3delta_dn2_dT2*delta_pow7*tau_factor8_2 &
          + 16.0_dp*d2delta_dn2_dT*delta_pow7*dtau_factor8_dT_11 + &
          16.0_dp*d2tau_factor8_dn2_dT_2*ddelta_dT*delta_pow7 + &
          56.0_dp*ddelta_dT_pow2*delta_pow6*dtau_factor8_dn2_2 + &
          56.0_dp*d2delta_dT2*ddelta_dn2*delta_pow6*tau_factor8_2 + &
          112.0_dp*d2delta_dn2_dT*ddelta_dT*delta_pow6*tau_factor8_2 + &
          112.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*dtau_factor8_dT_11 + &
          336.0_dp*ddelta_dT_pow2*ddelta_dn2*delta_pow5*tau_factor8_2
      tau_offset_pow3_2 = tau_offset*tau_offset_pow2
      d3bell_dn2_dT2 = 360000.0_dp*bell*d2tau_dT2*dtau_dn2*tau_offset_pow2 - &
          1200.0_dp*bell*d2tau_dn2_dT*dtau_dT - 600.0_dp*bell*d2tau_dT2*dtau_dn2 - &
          600.0_dp*bell*d3tau_dn2_dT2*tau_offset - &
          216000000.0_dp*bell*dtau_dT_pow2*dtau_dn2*tau_offset_pow3_2 + &
          720000.0_dp*bell*d2tau_dn2_dT*dtau_dT*tau_offset_pow2 + &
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
      d3polynomial_dn2_dT2_7 = d3tau_factor2_dn2_dT2_3*delta_pow2 + 2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2_3 &
          + 2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2_3 + 2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2_3 + &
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
          3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_2 + &
          3.0_dp*d2tau_factor3_dT2_25*ddelta_dn2*delta_pow2 + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_2 &
          + 6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_25 + &
          6.0_dp*d2tau_factor3_dn2_dT_2*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_2 &
          + 6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_2 + &
          6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_2 + &
          12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_2 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_25
      tau_offset_pow3_5 = tau_offset_4*tau_offset_pow2_4
      d3bell_dn2_dT2_4 = 302500.0_dp*bell_4*d2tau_dT2*dtau_dn2*tau_offset_pow2_4 - &
          1100.0_dp*bell_4*d2tau_dn2_dT*dtau_dT - 550.0_dp*bell_4*d2tau_dT2*dtau_dn2 - &
          550.0_dp*bell_4*d3tau_dn2_dT2*tau_offset_4 - 166375000.0_dp*bell_4*dtau_dT_pow2*dtau_dn2* &
          tau_offset_pow3_5 + 605000.0_dp*bell_4*d2tau_dn2_dT*dtau_dT*tau_offset_pow2_4 + &
          907500.0_dp*bell_4*dtau_dT_pow2*dtau_dn2*tau_offset_4
      d3tau_factor3_dn2_dT2_3 = 212.472844002_dp*d3bell_dn2_dT2_4*tau_pow3 + &
          1274.837064012_dp*bell_4*dtau_dT_pow2*dtau_dn2 + 1274.837064012_dp*d2bell_dn2_dT_4*dtau_dT*tau_pow2 &
          + 1274.837064012_dp*d2tau_dn2_dT*dbell_dT_17*tau_pow2 + &
          1274.837064012_dp*dbell_dn2_4*dtau_dT_pow2*tau + 637.418532006_dp*bell_4*d3tau_dn2_dT2*tau_pow2 + &
          637.418532006_dp*d2bell_dT2_17*dtau_dn2*tau_pow2 + 637.418532006_dp*d2tau_dT2*dbell_dn2_4*tau_pow2 &
          + 2549.674128024_dp*bell_4*d2tau_dn2_dT*dtau_dT*tau + &
          2549.674128024_dp*dbell_dT_17*dtau_dT*dtau_dn2*tau + 1274.837064012_dp*bell_4*d2tau_dT2*dtau_dn2*tau
      d3polynomial_dn2_dT2_9 = d3tau_factor3_dn2_dT2_3*delta_pow3 + &
          3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_3 + &
          3.0_dp*d2tau_factor3_dT2_26*ddelta_dn2*delta_pow2 + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_3 &
          + 6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_26 + &
          6.0_dp*d2tau_factor3_dn2_dT_3*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_3 &
          + 6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_3 + &
          6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_3 + &
          12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_3 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_26
      d2tau_factor1_dT2_33 = 2.2039106957025_dp*d2tau_dT2*tau_powm0p25 - 1.53506399185_dp*dtau_dT_pow2 - &
          5.5867188535_dp*d2tau_dT2 - 0.550977673925625_dp*dtau_dT_pow2*tau_powm1p25 - &
          1.53506399185_dp*d2tau_dT2*tau
      tau_powm2p25 = tau_pow0p75*tau_powm3
      d3tau_factor1_dn2_dT2_3 = 2.2039106957025_dp*d3tau_dn2_dT2*tau_powm0p25 - 5.5867188535_dp*d3tau_dn2_dT2 &
          - 3.0701279837_dp*d2tau_dn2_dT*dtau_dT - 1.53506399185_dp*d2tau_dT2*dtau_dn2 - &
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
          d3delta_dn2_dT2*tau_factor1_3 + d3tau_factor1_dn2_dT2_3*delta + d3tau_factor2_dn2_dT2_4*delta_pow2 &
          + d3tau_factor3_dn2_dT2_4*delta_pow3 + 2.0_dp*d2delta_dn2_dT*dtau_factor1_dT_33 + &
          2.0_dp*d2tau_factor1_dn2_dT_3*ddelta_dT + 2.0_dp*ddelta_dT_pow2*dtau_factor2_dn2_4 + &
          2.0_dp*d2delta_dT2*ddelta_dn2*tau_factor2_4 + 2.0_dp*d2delta_dT2*delta*dtau_factor2_dn2_4 + &
          2.0_dp*d2tau_factor2_dT2_28*ddelta_dn2*delta + 2.0_dp*d3delta_dn2_dT2*delta*tau_factor2_4 + &
          3.0_dp*d2delta_dT2*delta_pow2*dtau_factor3_dn2_4 + &
          3.0_dp*d2tau_factor3_dT2_27*ddelta_dn2*delta_pow2 + 3.0_dp*d3delta_dn2_dT2*delta_pow2*tau_factor3_4 &
          + 4.0_dp*d2delta_dn2_dT*ddelta_dT*tau_factor2_4 + 4.0_dp*d2delta_dn2_dT*delta*dtau_factor2_dT_28 + &
          4.0_dp*d2tau_factor2_dn2_dT_4*ddelta_dT*delta + 4.0_dp*ddelta_dT*ddelta_dn2*dtau_factor2_dT_28 + &
          6.0_dp*d2delta_dn2_dT*delta_pow2*dtau_factor3_dT_27 + &
          6.0_dp*d2tau_factor3_dn2_dT_4*ddelta_dT*delta_pow2 + 6.0_dp*ddelta_dT_pow2*ddelta_dn2*tau_factor3_4 &
          + 6.0_dp*ddelta_dT_pow2*delta*dtau_factor3_dn2_4 + &
          6.0_dp*d2delta_dT2*ddelta_dn2*delta*tau_factor3_4 + &
          12.0_dp*d2delta_dn2_dT*ddelta_dT*delta*tau_factor3_4 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta*dtau_factor3_dT_27
      d3alpha_r_dn2_dT2 = d2decay_dT2_3*dpolynomial_dn2 + d2decay_dT2_4*dpolynomial_dn2_2 + &
          d2decay_dT2_5*dpolynomial_dn2_3 + d2decay_dT2_6*dpolynomial_dn2_4 + d2decay_dT2_7*dpolynomial_dn2_7 &
          + d2decay_dT2_8*dpolynomial_dn2_8 + d2decay_dT2_9*dpolynomial_dn2_9 + &
          d2decay_dT2_28*dpolynomial_dn2_5 + d2decay_dT2_29*dpolynomial_dn2_6 + &
          d2polynomial_dT2_53*ddecay_dn2 + d2polynomial_dT2_54*ddecay_dn2_2 + &
          d2polynomial_dT2_55*ddecay_dn2_3 + d2polynomial_dT2_56*ddecay_dn2_4 + &
          d2polynomial_dT2_57*ddecay_dn2_5 + d2polynomial_dT2_58*ddecay_dn2_6 + &
          d2polynomial_dT2_59*ddecay_dn2_7 + d2polynomial_dT2_60*ddecay_dn2_8 + &
          d2polynomial_dT2_61*ddecay_dn2_9 + d3decay_dn2_dT2_3*polynomial + d3decay_dn2_dT2_4*polynomial_2 + &
          d3decay_dn2_dT2_5*polynomial_3 + d3decay_dn2_dT2_6*polynomial_4 + d3decay_dn2_dT2_7*polynomial_5 + &
          d3decay_dn2_dT2_8*polynomial_6 + d3decay_dn2_dT2_9*polynomial_7 + d3decay_dn2_dT2_10*polynomial_8 + &
          d3decay_dn2_dT2_11*polynomial_9 + d3polynomial_dn2_dT2*decay + d3polynomial_dn2_dT2_2*decay_2 + &
          d3polynomial_dn2_dT2_3*decay_3 + d3polynomial_dn2_dT2_4*decay_4 + d3polynomial_dn2_dT2_5*decay_5 + &
          d3polynomial_dn2_dT2_6*decay_6 + d3polynomial_dn2_dT2_7*decay_7 + d3polynomial_dn2_dT2_8*decay_8 + &
          d3polynomial_dn2_dT2_9*decay_9 + 2.0_dp*d2decay_dn2_dT_3*dpolynomial_dT_53 + &
          2.0_dp*d2decay_dn2_dT_4*dpolynomial_dT_54 + 2.0_dp*d2decay_dn2_dT_5*dpolynomial_dT_55 + &
          2.0_dp*d2decay_dn2_dT_6*dpolynomial_dT_56 + 2.0_dp*d2decay_dn2_dT_7*dpolynomial_dT_57 + &
          2.0_dp*d2decay_dn2_dT_8*dpolynomial_dT_58 + 2.0_dp*d2decay_dn2_dT_9*dpolynomial_dT_59 + &
          2.0_dp*d2decay_dn2_dT_10*dpolynomial_dT_60 + 2.0_dp*d2decay_dn2_dT_11*dpolynomial_dT_61 + &
          2.0_dp*d2polynomial_dn2_dT*ddecay_dT_3 + 2.0_dp*d2polynomial_dn2_dT_2*ddecay_dT_4 + &
          2.0_dp*d2polynomial_dn2_dT_3*ddecay_dT_5 + 2.0_dp*d2polynomial_dn2_dT_4*ddecay_dT_6 + &
          2.0_dp*d2polynomial_dn2_dT_5*ddecay_dT_28 + 2.0_dp*d2polynomial_dn2_dT_6*ddecay_dT_29 + &
          2.0_dp*d2polynomial_dn2_dT_7*ddecay_dT_7 + 2.0_dp*d2polynomial_dn2_dT_8*ddecay_dT_8 + &
          2.0_dp*d2polynomial_dn2_dT_9*ddecay_dT_9 + d3critical_terms_dn2_dT2 + d3polynomial_dn2_dT2_10
      ln_phi_infinite = dalpha_r_dn2 - log(Z_vapor) + solute_part
      dln_phi_infinite_dT = d2alpha_r_dn2_dT - dZ_vapor_dT*inverse_Z_vapor + dsolute_part_dT
      d2ln_phi_infinite_dT2 = Z_vapor_powm2*dZ_vapor_dT_pow2 - d2Z_vapor_dT2*inverse_Z_vapor + &
          d2solute_part_dT2 + d3alpha_r_dn2_dT2
    else
      b1 = B_OF(solvent)
      RT = R*T
      exp_ln_Pr_sat_2 = exp(ln_Pr_sat)
      P_sat_2 = Pc*exp_ln_Pr_sat_2
      inverse_P_sat = 1.0_dp/P_sat_2
      V_ideal = RT*inverse_P_sat
      inverse_V_ideal = 1.0_dp/V_ideal
      B_star = b1*inverse_V_ideal
      c2 = B_star - 1.0_dp
      c2_pow2 = c2*c2
      dA_over_RT_dA = 1.0_dp/RT
      sqrt_a_c1 = SQRT_A_C_OF(solvent)
      inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
      sqrt_T_3 = sqrt(T)
      sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T_3
      kappa1 = KAPPA_OF(solvent)
      terms_6 = (sqrt_Tr1 - 1.0_dp)*kappa1 - 1.0_dp
      sqrt_alpha1 = abs(terms_6)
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
      factors_17 = (Z_rough + c2)*Z_rough
      dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_17
      cubic = (c1 + factors_17)*Z_rough + c0
      Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
      ln_Z = log(Z_largest)
      b2 = B_OF(gas)
      V = V_ideal*Z_largest
      dpacking_dB = 1.0_dp/V
      packing = b1*dpacking_dB
      base_8 = 1.0_dp + 2.414213562373095_dp*packing
      base_9 = 1.0_dp - 0.41421356237309503_dp*packing
      inverse = 1.0_dp/base_9
      attraction = 0.3535533905932738_dp*log(base_8*inverse)
      inverse_b1 = 1.0_dp/b1
      b1_powm2 = inverse_b1*inverse_b1
      inverse_2 = 1.0_dp/base_8
      inverse_base = 1.0_dp/base_9
      base_powm2 = inverse_base*inverse_base
      terms_7 = 2.414213562373095_dp*dpacking_dB*inverse + &
          0.41421356237309503_dp*base_8*base_powm2*dpacking_dB
      dattraction_dB = 0.3535533905932738_dp*base_9*inverse_2*terms_7
      base_10 = 1.0_dp - packing
      inverse_3 = 1.0_dp/base_10
      drepulsion_dB = dpacking_dB*inverse_3
      dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
      k12 = K12_OF(gas)
      terms_8 = 1.0_dp - k12
      A_row2 = sqrt_a1*terms_8
      sqrt_a_c2 = SQRT_A_C_OF(gas)
      inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
      sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T_3
      kappa2 = KAPPA_OF(gas)
      terms_9 = (sqrt_Tr2 - 1.0_dp)*kappa2 - 1.0_dp
      sqrt_alpha2 = abs(terms_9)
      sqrt_a2 = sqrt_a_c2*sqrt_alpha2
      dA_dy2 = 2.0_dp*A_row2*sqrt_a2
      dF_dA = -attraction*dA_over_RT_dA*inverse_b1
      repulsion = -log(base_10)
      ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
      inverse_Z_largest = 1.0_dp/Z_largest
      packing_2 = b1*inverse_V_ideal*inverse_Z_largest
      base_11 = 1.0_dp - 0.41421356237309503_dp*packing_2
      base_12 = 1.0_dp + 2.414213562373095_dp*packing_2
      inverse_4 = 1.0_dp/base_12
      V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
      Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
      Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
      ddpacking_dV_dZ = 2.0_dp*V_ideal_powm2*Z_largest_powm3*b1
      inverse_5 = 1.0_dp/base_11
      inverse_base_2 = 1.0_dp/base_11
      base_powm2_2 = inverse_base_2*inverse_base_2
      dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
      dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
      base_powm3 = base_powm2_2*inverse_base_2
      terms_10 = 2.414213562373095_dp*ddpacking_dV_dZ*inverse_5 + &
          0.41421356237309503_dp*base_12*base_powm2_2*ddpacking_dV_dZ + &
          2.0_dp*base_powm2_2*dpacking_dV*dpacking_dZ + 0.3431457505076198_dp*base_12*base_powm3*dpacking_dV* &
          dpacking_dZ
      terms_11 = 2.414213562373095_dp*dpacking_dV*inverse_5 + &
          0.41421356237309503_dp*base_12*base_powm2_2*dpacking_dV
      inverse_base_3 = 1.0_dp/base_12
      base_powm2_3 = inverse_base_3*inverse_base_3
      ddattraction_dV_dZ = 0.3535533905932738_dp*base_11*inverse_4*terms_10 - &
          0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_11 - 0.8535533905932737_dp*base_11*base_powm2_3* &
          dpacking_dZ*terms_11
      base_13 = 1.0_dp - packing_2
      inverse_6 = 1.0_dp/base_13
      inverse_base_4 = 1.0_dp/base_13
      base_powm2_4 = inverse_base_4*inverse_base_4
      ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_6 + base_powm2_4*dpacking_dV*dpacking_dZ
      ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
      terms_12 = -ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal
      dpressure_dZ = RT*terms_12
      inverse_dpressure_dZ = 1.0_dp/dpressure_dZ
      dattraction_dV = 0.3535533905932738_dp*base_11*inverse_4*terms_11
      drepulsion_dV = dpacking_dV*inverse_6
      dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
      V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
      P_sat_powm2 = inverse_P_sat*inverse_P_sat
      dP_sat_dT_2 = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat_2
      dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT_2
      ddpacking_dV_dT = 2.0_dp*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
      dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
      terms_13 = 2.414213562373095_dp*ddpacking_dV_dT*inverse_5 + &
          0.41421356237309503_dp*base_12*base_powm2_2*ddpacking_dV_dT + &
          2.0_dp*base_powm2_2*dpacking_dT*dpacking_dV + 0.3431457505076198_dp*base_12*base_powm3*dpacking_dT* &
          dpacking_dV
      ddattraction_dV_dT = 0.3535533905932738_dp*base_11*inverse_4*terms_13 - &
          0.14644660940672624_dp*dpacking_dT*inverse_4*terms_11 - 0.8535533905932737_dp*base_11*base_powm2_3* &
          dpacking_dT*terms_11
      ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_6 + base_powm2_4*dpacking_dT*dpacking_dV
      T_powm0p5_3 = inverse_T_2*sqrt_T_3
      dsqrt_Tr1_dT = 0.5_dp*T_powm0p5_3*inverse_sqrt_Tc1
      sign_2 = signum(terms_6)
      dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*sign_2
      dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
      dA_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
      RT_powm2 = dA_over_RT_dA*dA_over_RT_dA
      dA_over_RT_dT = dA_dT*dA_over_RT_dA - R*RT_powm2*sqrt_a1_pow2
      factors_18 = -dA_over_RT_dT*dattraction_dV*inverse_b1
      ddF_dV_dT = ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 + factors_18
      factors_19 = -V_ideal_powm2*dV_ideal_dT*inverse_Z_largest
      terms_14 = factors_19 - ddF_dV_dT
      dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + RT*terms_14
      terms_15 = dP_sat_dT_2 - dpressure_dT
      dZ_dT = inverse_dpressure_dZ*terms_15
      dln_Z_dT = dZ_dT*inverse_Z_largest
      V_powm2 = dpacking_dB*dpacking_dB
      dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
      dpacking_dT_2 = -V_powm2*b1*dV_dT
      terms_16 = 2.414213562373095_dp*dpacking_dT_2*inverse + &
          0.41421356237309503_dp*base_8*base_powm2*dpacking_dT_2
      dattraction_dT = 0.3535533905932738_dp*base_9*inverse_2*terms_16
      ddpacking_dB_dT = -V_powm2*dV_dT
      base_powm3_2 = base_powm2*inverse_base
      terms_17 = 2.414213562373095_dp*ddpacking_dB_dT*inverse + &
          0.41421356237309503_dp*base_8*base_powm2*ddpacking_dB_dT + &
          2.0_dp*base_powm2*dpacking_dB*dpacking_dT_2 + 0.3431457505076198_dp*base_8*base_powm3_2*dpacking_dB* &
          dpacking_dT_2
      inverse_base_5 = 1.0_dp/base_8
      base_powm2_5 = inverse_base_5*inverse_base_5
      ddattraction_dB_dT = 0.3535533905932738_dp*base_9*inverse_2*terms_17 - &
          0.14644660940672624_dp*dpacking_dT_2*inverse_2*terms_7 - 0.8535533905932737_dp*base_9*base_powm2_5* &
          dpacking_dT_2*terms_7
      inverse_base_6 = 1.0_dp/base_10
      base_powm2_6 = inverse_base_6*inverse_base_6
      ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_3 + base_powm2_6*dpacking_dB*dpacking_dT_2
      ddF_dB_dT = A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT - &
          A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 + &
          ddrepulsion_dB_dT
      d2A_over_RT_dA_dT = -R*RT_powm2
      ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dA_over_RT_dA*dattraction_dT*inverse_b1
      dsqrt_Tr2_dT = 0.5_dp*T_powm0p5_3*inverse_sqrt_Tc2
      sign_3 = signum(terms_9)
      dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*sign_3
      dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
      dA_row2_dT = dsqrt_a1_dT*terms_8
      ddA_dy2_dT = 2.0_dp*A_row2*dsqrt_a2_dT + 2.0_dp*dA_row2_dT*sqrt_a2
      drepulsion_dT = dpacking_dT_2*inverse_3
      dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
      ddpacking_dV_dT_2 = 2.0_dp*V_ideal_powm2*Z_largest_powm3*b1*dZ_dT + ddpacking_dV_dT
      dpacking_dT_3 = dpacking_dT - Z_largest_powm2*b1*dZ_dT*inverse_V_ideal
      terms_18 = 2.414213562373095_dp*ddpacking_dV_dT_2*inverse_5 + 0.41421356237309503_dp*base_12* &
          base_powm2_2*ddpacking_dV_dT_2 + 2.0_dp*base_powm2_2*dpacking_dT_3*dpacking_dV + &
          0.3431457505076198_dp*base_12*base_powm3*dpacking_dT_3*dpacking_dV
      ddattraction_dV_dT_2 = 0.3535533905932738_dp*base_11*inverse_4*terms_18 - &
          0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_11 - 0.8535533905932737_dp*base_11* &
          base_powm2_3*dpacking_dT_3*terms_11
      ddrepulsion_dV_dT_2 = ddpacking_dV_dT_2*inverse_6 + base_powm2_4*dpacking_dT_3*dpacking_dV
      ddF_dV_dT_2 = ddrepulsion_dV_dT_2 - A_over_RT*ddattraction_dV_dT_2*inverse_b1 + factors_18
      V_ideal_powm4 = V_ideal_powm2*V_ideal_powm2
      dV_ideal_dT_pow2 = dV_ideal_dT*dV_ideal_dT
      dln_Pr_sat_dT_pow2_2 = dln_Pr_sat_dT*dln_Pr_sat_dT
      d2P_sat_dT2_2 = Pc*d2ln_Pr_sat_dT2*exp_ln_Pr_sat_2 + Pc*dln_Pr_sat_dT_pow2_2*exp_ln_Pr_sat_2
      P_sat_powm3 = P_sat_powm2*inverse_P_sat
      dP_sat_dT_pow2 = dP_sat_dT_2*dP_sat_dT_2
      d2V_ideal_dT2 = 2.0_dp*P_sat_powm3*RT*dP_sat_dT_pow2 - P_sat_powm2*RT*d2P_sat_dT2_2 - &
          2.0_dp*P_sat_powm2*R*dP_sat_dT_2
      d2dpacking_dV_dT2 = 2.0_dp*V_ideal_powm3*Z_largest_powm2*b1*d2V_ideal_dT2 - &
          6.0_dp*V_ideal_powm4*Z_largest_powm2*b1*dV_ideal_dT_pow2 - &
          4.0_dp*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT*dZ_dT
      d2packing_dT2 = 2.0_dp*V_ideal_powm3*b1*dV_ideal_dT_pow2*inverse_Z_largest - &
          V_ideal_powm2*b1*d2V_ideal_dT2*inverse_Z_largest + &
          V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT*dZ_dT
      base_powm4 = base_powm2_2*base_powm2_2
      base_powm3_3 = base_powm2_3*inverse_base_3
      d2dattraction_dV_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dT2*inverse_5 + &
          0.41421356237309503_dp*base_12*base_powm2_2*d2dpacking_dV_dT2 + &
          2.0_dp*base_powm2_2*d2packing_dT2*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT*dpacking_dT_3 + &
          2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dT + 0.3431457505076198_dp*base_12*base_powm3* &
          d2packing_dT2*dpacking_dV + 0.3431457505076198_dp*base_12*base_powm3*ddpacking_dV_dT*dpacking_dT_3 &
          + 0.3431457505076198_dp*base_12*base_powm3*ddpacking_dV_dT_2*dpacking_dT + 0.4264068711928515_dp* &
          base_12*base_powm4*dpacking_dT*dpacking_dT_3*dpacking_dV + 2.4852813742385704_dp*base_powm3* &
          dpacking_dT*dpacking_dT_3*dpacking_dV)*base_11*inverse_4 - &
          0.14644660940672624_dp*d2packing_dT2*inverse_4*terms_11 - &
          0.14644660940672624_dp*dpacking_dT*inverse_4*terms_18 - &
          0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_13 - 0.8535533905932737_dp*base_11* &
          base_powm2_3*d2packing_dT2*terms_11 - 0.8535533905932737_dp*base_11*base_powm2_3*dpacking_dT* &
          terms_18 - 0.8535533905932737_dp*base_11*base_powm2_3*dpacking_dT_3*terms_13 + 4.121320343559643_dp* &
          base_11*base_powm3_3*dpacking_dT*dpacking_dT_3*terms_11 + 0.7071067811865476_dp*base_powm2_3* &
          dpacking_dT*dpacking_dT_3*terms_11
      dsqrt_a1_dT_pow2 = dsqrt_a1_dT*dsqrt_a1_dT
      T_powm1p5_3 = T_powm2_2*sqrt_T_3
      d2sqrt_Tr1_dT2 = -0.25_dp*T_powm1p5_3*inverse_sqrt_Tc1
      d2sqrt_alpha1_dT2 = d2sqrt_Tr1_dT2*kappa1*sign_2
      d2sqrt_a1_dT2 = d2sqrt_alpha1_dT2*sqrt_a_c1
      d2A_dT2 = 2.0_dp*dsqrt_a1_dT_pow2 + 2.0_dp*d2sqrt_a1_dT2*sqrt_a1
      RT_powm3 = RT_powm2*dA_over_RT_dA
      R_pow2 = R*R
      d2A_over_RT_dT2 = d2A_dT2*dA_over_RT_dA - 2.0_dp*R*RT_powm2*dA_dT + 2.0_dp*RT_powm3*R_pow2*sqrt_a1_pow2
      base_powm3_4 = base_powm2_4*inverse_base_4
      d2drepulsion_dV_dT2 = d2dpacking_dV_dT2*inverse_6 + base_powm2_4*d2packing_dT2*dpacking_dV + &
          base_powm2_4*ddpacking_dV_dT*dpacking_dT_3 + base_powm2_4*ddpacking_dV_dT_2*dpacking_dT + &
          2.0_dp*base_powm3_4*dpacking_dT*dpacking_dT_3*dpacking_dV
      d2dF_dV_dT2 = d2drepulsion_dV_dT2 - A_over_RT*d2dattraction_dV_dT2*inverse_b1 - &
          d2A_over_RT_dT2*dattraction_dV*inverse_b1 - dA_over_RT_dT*ddattraction_dV_dT*inverse_b1 - &
          dA_over_RT_dT*ddattraction_dV_dT_2*inverse_b1
      d2pressure_dT2 = (factors_19 - ddF_dV_dT_2 - Z_largest_powm2*dZ_dT*inverse_V_ideal)*R + &
          (2.0_dp*V_ideal_powm3*dV_ideal_dT_pow2*inverse_Z_largest - d2dF_dV_dT2 - &
          V_ideal_powm2*d2V_ideal_dT2*inverse_Z_largest + V_ideal_powm2*Z_largest_powm2*dV_ideal_dT*dZ_dT)*RT &
          + R*terms_14
      Z_largest_powm4 = Z_largest_powm2*Z_largest_powm2
      d2dpacking_dV_dZ_dT = -6.0_dp*V_ideal_powm2*Z_largest_powm4*b1*dZ_dT - &
          4.0_dp*V_ideal_powm3*Z_largest_powm3*b1*dV_ideal_dT
      d2packing_dZ_dT = V_ideal_powm2*Z_largest_powm2*b1*dV_ideal_dT + &
          2.0_dp*Z_largest_powm3*b1*dZ_dT*inverse_V_ideal
      d2dattraction_dV_dZ_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dV_dZ_dT*inverse_5 + &
          0.41421356237309503_dp*base_12*base_powm2_2*d2dpacking_dV_dZ_dT + &
          2.0_dp*base_powm2_2*d2packing_dZ_dT*dpacking_dV + 2.0_dp*base_powm2_2*ddpacking_dV_dT_2*dpacking_dZ &
          + 2.0_dp*base_powm2_2*ddpacking_dV_dZ*dpacking_dT_3 + 0.3431457505076198_dp*base_12*base_powm3* &
          d2packing_dZ_dT*dpacking_dV + 0.3431457505076198_dp*base_12*base_powm3*ddpacking_dV_dT_2* &
          dpacking_dZ + 0.3431457505076198_dp*base_12*base_powm3*ddpacking_dV_dZ*dpacking_dT_3 + &
          0.4264068711928515_dp*base_12*base_powm4*dpacking_dT_3*dpacking_dV*dpacking_dZ + &
          2.4852813742385704_dp*base_powm3*dpacking_dT_3*dpacking_dV*dpacking_dZ)*base_11*inverse_4 - &
          0.14644660940672624_dp*d2packing_dZ_dT*inverse_4*terms_11 - &
          0.14644660940672624_dp*dpacking_dT_3*inverse_4*terms_10 - &
          0.14644660940672624_dp*dpacking_dZ*inverse_4*terms_18 - 0.8535533905932737_dp*base_11*base_powm2_3* &
          d2packing_dZ_dT*terms_11 - 0.8535533905932737_dp*base_11*base_powm2_3*dpacking_dT_3*terms_10 - &
          0.8535533905932737_dp*base_11*base_powm2_3*dpacking_dZ*terms_18 + 4.121320343559643_dp*base_11* &
          base_powm3_3*dpacking_dT_3*dpacking_dZ*terms_11 + 0.7071067811865476_dp*base_powm2_3*dpacking_dT_3* &
          dpacking_dZ*terms_11
      d2drepulsion_dV_dZ_dT = d2dpacking_dV_dZ_dT*inverse_6 + base_powm2_4*d2packing_dZ_dT*dpacking_dV + &
          base_powm2_4*ddpacking_dV_dT_2*dpacking_dZ + base_powm2_4*ddpacking_dV_dZ*dpacking_dT_3 + &
          2.0_dp*base_powm3_4*dpacking_dT_3*dpacking_dV*dpacking_dZ
      d2dF_dV_dZ_dT = d2drepulsion_dV_dZ_dT - A_over_RT*d2dattraction_dV_dZ_dT*inverse_b1 - &
          dA_over_RT_dT*ddattraction_dV_dZ*inverse_b1
      d2pressure_dZ_dT = (V_ideal_powm2*Z_largest_powm2*dV_ideal_dT - d2dF_dV_dZ_dT + &
          2.0_dp*Z_largest_powm3*dZ_dT*inverse_V_ideal)*RT + R*terms_12
      dpressure_dZ_powm2 = inverse_dpressure_dZ*inverse_dpressure_dZ
      d2Z_dT2 = (d2P_sat_dT2_2 - d2pressure_dT2)*inverse_dpressure_dZ - &
          d2pressure_dZ_dT*dpressure_dZ_powm2*terms_15
      dZ_dT_pow2 = dZ_dT*dZ_dT
      d2ln_Z_dT2 = d2Z_dT2*inverse_Z_largest - Z_largest_powm2*dZ_dT_pow2
      d2V_dT2 = V_ideal*d2Z_dT2 + Z_largest*d2V_ideal_dT2 + 2.0_dp*dV_ideal_dT*dZ_dT
      V_powm3 = V_powm2*dpacking_dB
      dV_dT_pow2 = dV_dT*dV_dT
      d2packing_dT2_2 = 2.0_dp*V_powm3*b1*dV_dT_pow2 - V_powm2*b1*d2V_dT2
      dpacking_dT_pow2 = dpacking_dT_2*dpacking_dT_2
      d2attraction_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_dT2_2*inverse + &
          0.41421356237309503_dp*base_8*base_powm2*d2packing_dT2_2 + 2.0_dp*base_powm2*dpacking_dT_pow2 + &
          0.3431457505076198_dp*base_8*base_powm3_2*dpacking_dT_pow2)*base_9*inverse_2 - &
          0.14644660940672624_dp*dpacking_dT_2*inverse_2*terms_16 - 0.8535533905932737_dp*base_9*base_powm2_5* &
          dpacking_dT_2*terms_16
      d2dpacking_dB_dT2 = 2.0_dp*V_powm3*dV_dT_pow2 - V_powm2*d2V_dT2
      base_powm4_2 = base_powm2*base_powm2
      base_powm3_5 = base_powm2_5*inverse_base_5
      d2dattraction_dB_dT2 = 0.3535533905932738_dp*(2.414213562373095_dp*d2dpacking_dB_dT2*inverse + &
          0.41421356237309503_dp*base_8*base_powm2*d2dpacking_dB_dT2 + 0.4264068711928515_dp*base_8* &
          base_powm4_2*dpacking_dB*dpacking_dT_pow2 + 4.0_dp*base_powm2*ddpacking_dB_dT*dpacking_dT_2 + &
          2.0_dp*base_powm2*d2packing_dT2_2*dpacking_dB + 0.3431457505076198_dp*base_8*base_powm3_2* &
          d2packing_dT2_2*dpacking_dB + 0.6862915010152396_dp*base_8*base_powm3_2*ddpacking_dB_dT* &
          dpacking_dT_2 + 2.4852813742385704_dp*base_powm3_2*dpacking_dB*dpacking_dT_pow2)*base_9*inverse_2 - &
          0.2928932188134525_dp*dpacking_dT_2*inverse_2*terms_17 - &
          0.14644660940672624_dp*d2packing_dT2_2*inverse_2*terms_7 + 4.121320343559643_dp*base_9*base_powm3_5* &
          dpacking_dT_pow2*terms_7 + 0.7071067811865476_dp*base_powm2_5*dpacking_dT_pow2*terms_7 - &
          1.7071067811865475_dp*base_9*base_powm2_5*dpacking_dT_2*terms_17 - 0.8535533905932737_dp*base_9* &
          base_powm2_5*d2packing_dT2_2*terms_7
      base_powm3_6 = base_powm2_6*inverse_base_6
      d2drepulsion_dB_dT2 = d2dpacking_dB_dT2*inverse_3 + base_powm2_6*d2packing_dT2_2*dpacking_dB + &
          2.0_dp*base_powm2_6*ddpacking_dB_dT*dpacking_dT_2 + 2.0_dp*base_powm3_6*dpacking_dB*dpacking_dT_pow2
      d2dF_dB_dT2 = A_over_RT*b1_powm2*d2attraction_dT2 + attraction*b1_powm2*d2A_over_RT_dT2 - &
          A_over_RT*d2dattraction_dB_dT2*inverse_b1 - d2A_over_RT_dT2*dattraction_dB*inverse_b1 - &
          2.0_dp*dA_over_RT_dT*ddattraction_dB_dT*inverse_b1 + 2.0_dp*b1_powm2*dA_over_RT_dT*dattraction_dT + &
          d2drepulsion_dB_dT2
      d2sqrt_Tr2_dT2 = -0.25_dp*T_powm1p5_3*inverse_sqrt_Tc2
      d2sqrt_alpha2_dT2 = d2sqrt_Tr2_dT2*kappa2*sign_3
      d2sqrt_a2_dT2 = d2sqrt_alpha2_dT2*sqrt_a_c2
      d2A_row2_dT2 = d2sqrt_a1_dT2*terms_8
      d2dA_dy2_dT2 = 2.0_dp*A_row2*d2sqrt_a2_dT2 + 2.0_dp*d2A_row2_dT2*sqrt_a2 + 4.0_dp*dA_row2_dT*dsqrt_a2_dT
      d3A_over_RT_dA_dT2 = 2.0_dp*RT_powm3*R_pow2
      d2dF_dA_dT2 = -attraction*d3A_over_RT_dA_dT2*inverse_b1 - d2attraction_dT2*dA_over_RT_dA*inverse_b1 - &
          2.0_dp*d2A_over_RT_dA_dT*dattraction_dT*inverse_b1
      d2repulsion_dT2 = base_powm2_6*dpacking_dT_pow2 + d2packing_dT2_2*inverse_3
      d2ln_phi2_dT2 = b2*d2dF_dB_dT2 - d2ln_Z_dT2 + d2dA_dy2_dT2*dF_dA + d2dF_dA_dT2*dA_dy2 + &
          2.0_dp*ddA_dy2_dT*ddF_dA_dT + d2repulsion_dT2
      ln_phi_infinite = ln_phi2
      dln_phi_infinite_dT = dln_phi2_dT
      d2ln_phi_infinite_dT2 = d2ln_phi2_dT2
    end if
    ln_k_2 = ln_K_D + ln_P_sat + ln_phi_infinite
    dln_K_D_dT = 2000000.0_dp*ddensity_excess_dT*inverse_R*inverse_T_2*inverse_rho_c*A_Kr - 2000000.0_dp* &
        T_powm2_2*density_excess*inverse_R*inverse_rho_c*A_Kr
    dln_k_dT = dln_K_D_dT + dln_Pr_sat_dT + dln_phi_infinite_dT
    d2ln_K_D_dT2 = 2000000.0_dp*d2density_excess_dT2*inverse_R*inverse_T_2*inverse_rho_c*A_Kr - 4000000.0_dp* &
        T_powm2_2*ddensity_excess_dT*inverse_R*inverse_rho_c*A_Kr + 4000000.0_dp*T_powm3*density_excess* &
        inverse_R*inverse_rho_c*A_Kr
    d2ln_k_dT2 = d2ln_K_D_dT2 + d2ln_Pr_sat_dT2 + d2ln_phi_infinite_dT2
    P_standard = 100000.0_dp
    terms_19 = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms_19*T
    T_pow2_3 = T*T
    enthalpy_2 = -R*T_pow2_3*dln_k_dT
    entropy_2 = -R*terms_19 - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2_3*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A_Kr)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: Tc, inverse_Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5, &
        t_pow5p333, t_pow3, t_pow6, t_pow7, t_pow14, t_pow14p33, t_pow8, t_pow9, t_pow18, t_pow36, &
        t_pow36p67, dt_dT, t_pow12, t_pow13, t_pow13p33, t_pow4p333, t_pow16, t_pow17, t_pow34, t_pow35, &
        t_pow35p67, inverse_t, t_powm0p6667, t_powm0p3333, dt_dT_pow2, t_pow3p333, t_pow34p67, t_pow12p33, &
        t_powm2, t_powm1p333, t_powm1p667, density_excess, ddensity_excess_dT, d2density_excess_dT2, &
        t_pow0p3, t_pow12p3, t_pow0p6, t_pow2p6, t_pow0p374, t_pow0p45, t_pow1p45, t_pow10, t_pow11, &
        t_pow11p3, t_pow1p6, t_powm0p626, t_pow10p3, t_powm1p626, t_powm0p55, density_excess_2, &
        ddensity_excess_dT_2, d2density_excess_dT2_2, sqrt_t, t_pow0p34, t_pow0p1667, t_pow0p8333, &
        t_pow1p833, exp_2, t_powm0p5, t_powm0p66, base, t_powm1p66, t_powm1p5, t_powm0p1667, base_pow2, &
        density_excess_3, ddensity_excess_dT_3, d2density_excess_dT2_3, R, inverse_R, inverse_T_2, rho_c, &
        inverse_rho_c, dln_K_D_dA_Kr, T_powm2_2, d2ln_K_D_dT_dA_Kr, T_powm3, d3ln_K_D_dT2_dA_Kr, &
        dgibbs_dA_Kr, T_pow2_2, denthalpy_dA_Kr, dentropy_dA_Kr, dheat_capacity_dA_Kr, d_ln_k_d_A_Kr, &
        d_dlnk_dT_d_A_Kr, d_d2lnk_dT2_d_A_Kr, d_gibbs_d_A_Kr, d_enthalpy_d_A_Kr, d_entropy_d_A_Kr, &
        d_heat_capacity_d_A_Kr, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(d_ln_k_d_A_Kr_out)) d_ln_k_d_A_Kr_out = nan
      if (present(d_dlnk_dT_d_A_Kr_out)) d_dlnk_dT_d_A_Kr_out = nan
      if (present(d_d2lnk_dT2_d_A_Kr_out)) d_d2lnk_dT2_d_A_Kr_out = nan
      if (present(d_gibbs_d_A_Kr_out)) d_gibbs_d_A_Kr_out = nan
      if (present(d_enthalpy_d_A_Kr_out)) d_enthalpy_d_A_Kr_out = nan
      if (present(d_entropy_d_A_Kr_out)) d_entropy_d_A_Kr_out = nan
      if (present(d_heat_capacity_d_A_Kr_out)) d_heat_capacity_d_A_Kr_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    if (solvent == GASSOL_H2O) then
      Tc = TC_OF_3(solvent)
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
      dt_dT = -inverse_Tc
      t_pow12 = t_pow6*t_pow6
      t_pow13 = t_2*t_pow12
      t_pow13p33 = t_pow0p3333*t_pow13
      t_pow4p333 = t_pow0p3333*t_pow4
      t_pow16 = t_pow8*t_pow8
      t_pow17 = t_2*t_pow16
      t_pow34 = t_pow17*t_pow17
      t_pow35 = t_2*t_pow34
      t_pow35p67 = t_pow0p6667*t_pow35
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
    else
      if (solvent == GASSOL_D2O) then
        Tc = TC_OF_3(solvent)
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
        t_pow11 = t_2*t_pow10
        t_pow11p3 = t_pow0p3*t_pow11
        t_pow1p6 = t_2*t_pow0p6
        inverse_t = 1.0_dp/t_2
        t_powm0p626 = inverse_t*t_pow0p374
        dt_dT_pow2 = dt_dT*dt_dT
        t_pow10p3 = t_pow0p3*t_pow10
        t_powm2 = inverse_t*inverse_t
        t_powm1p626 = t_pow0p374*t_powm2
        t_powm0p55 = inverse_t*t_pow0p45
        density_excess_2 = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + &
            0.58662_dp*t_pow1p45
        ddensity_excess_dT_2 = 1.0124928_dp*dt_dT*t_powm0p626 - 561.6549_dp*dt_dT*t_pow11p3 - &
            3.39794_dp*dt_dT*t_pow1p6 + 0.850599_dp*dt_dT*t_pow0p45
        d2density_excess_dT2_2 = 0.38276955_dp*dt_dT_pow2*t_powm0p55 - 6346.70037_dp*dt_dT_pow2*t_pow10p3 - &
            0.6338204928_dp*dt_dT_pow2*t_powm1p626 - 5.436704_dp*dt_dT_pow2*t_pow0p6
      else
        if (solvent == GASSOL_CO2) then
          Tc = TC_OF_3(solvent)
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
          exp_2 = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
              0.39245142_dp*t_pow1p833)
          dt_dT = -inverse_Tc
          inverse_t = 1.0_dp/t_2
          t_powm0p5 = inverse_t*sqrt_t
          t_powm0p66 = inverse_t*t_pow0p34
          base = 0.71949427_dp*dt_dT*t_pow0p8333 - 0.5455187833333334_dp*dt_dT*t_pow0p6667 - &
              0.311927775_dp*dt_dT*t_powm0p5 + 0.654333672_dp*dt_dT*t_powm0p66
          dt_dT_pow2 = dt_dT*dt_dT
          t_powm2 = inverse_t*inverse_t
          t_powm1p66 = t_pow0p34*t_powm2
          t_powm0p3333 = inverse_t*t_pow0p6667
          t_powm1p5 = sqrt_t*t_powm2
          t_powm0p1667 = inverse_t*t_pow0p8333
          base_pow2 = base*base
          density_excess_3 = exp_2 - 1.0_dp
          ddensity_excess_dT_3 = base*exp_2
          d2density_excess_dT2_3 = (0.1559638875_dp*dt_dT_pow2*t_powm1p5 - &
              0.43186022352_dp*dt_dT_pow2*t_powm1p66 - 0.3636791888888889_dp*dt_dT_pow2*t_powm0p3333 + &
              0.5995785583333333_dp*dt_dT_pow2*t_powm0p1667)*exp_2 + base_pow2*exp_2
        else
          density_excess_3 = nan
          ddensity_excess_dT_3 = 0.0_dp
          d2density_excess_dT2_3 = 0.0_dp
        end if
        density_excess_2 = density_excess_3
        ddensity_excess_dT_2 = ddensity_excess_dT_3
        d2density_excess_dT2_2 = d2density_excess_dT2_3
      end if
      density_excess = density_excess_2
      ddensity_excess_dT = ddensity_excess_dT_2
      d2density_excess_dT2 = d2density_excess_dT2_2
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T_2 = 1.0_dp/T
    rho_c = RHO_C_OF_2(solvent)
    inverse_rho_c = 1.0_dp/rho_c
    dln_K_D_dA_Kr = 2000000.0_dp*density_excess*inverse_R*inverse_T_2*inverse_rho_c
    T_powm2_2 = inverse_T_2*inverse_T_2
    d2ln_K_D_dT_dA_Kr = 2000000.0_dp*ddensity_excess_dT*inverse_R*inverse_T_2*inverse_rho_c - 2000000.0_dp* &
        T_powm2_2*density_excess*inverse_R*inverse_rho_c
    T_powm3 = T_powm2_2*inverse_T_2
    d3ln_K_D_dT2_dA_Kr = 2000000.0_dp*d2density_excess_dT2*inverse_R*inverse_T_2*inverse_rho_c - 4000000.0_dp* &
        T_powm2_2*ddensity_excess_dT*inverse_R*inverse_rho_c + &
        4000000.0_dp*T_powm3*density_excess*inverse_R*inverse_rho_c
    dgibbs_dA_Kr = R*dln_K_D_dA_Kr*T
    T_pow2_2 = T*T
    denthalpy_dA_Kr = -R*T_pow2_2*d2ln_K_D_dT_dA_Kr
    dentropy_dA_Kr = -R*dln_K_D_dA_Kr - R*d2ln_K_D_dT_dA_Kr*T
    dheat_capacity_dA_Kr = -R*T_pow2_2*d3ln_K_D_dT2_dA_Kr - 2.0_dp*R*d2ln_K_D_dT_dA_Kr*T
    d_ln_k_d_A_Kr = dln_K_D_dA_Kr
    d_dlnk_dT_d_A_Kr = d2ln_K_D_dT_dA_Kr
    d_d2lnk_dT2_d_A_Kr = d3ln_K_D_dT2_dA_Kr
    d_gibbs_d_A_Kr = dgibbs_dA_Kr
    d_enthalpy_d_A_Kr = denthalpy_dA_Kr
    d_entropy_d_A_Kr = dentropy_dA_Kr
    d_heat_capacity_d_A_Kr = dheat_capacity_dA_Kr
    in_range = 1.0_dp

    if (present(d_ln_k_d_A_Kr_out)) d_ln_k_d_A_Kr_out = d_ln_k_d_A_Kr
    if (present(d_dlnk_dT_d_A_Kr_out)) d_dlnk_dT_d_A_Kr_out = d_dlnk_dT_d_A_Kr
    if (present(d_d2lnk_dT2_d_A_Kr_out)) d_d2lnk_dT2_d_A_Kr_out = d_d2lnk_dT2_d_A_Kr
    if (present(d_gibbs_d_A_Kr_out)) d_gibbs_d_A_Kr_out = d_gibbs_d_A_Kr
    if (present(d_enthalpy_d_A_Kr_out)) d_enthalpy_d_A_Kr_out = d_enthalpy_d_A_Kr
    if (present(d_entropy_d_A_Kr_out)) d_entropy_d_A_Kr_out = d_entropy_d_A_Kr
    if (present(d_heat_capacity_d_A_Kr_out)) d_heat_capacity_d_A_Kr_out = d_heat_capacity_d_A_Kr
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_A_Kr))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(A_Kr)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: R, inverse_R, inverse_T, T0, inverse_T0, log_T0, log_T, T0_pow2, ln_k_2, T_powm2, dln_k_dT, &
        T_powm3, d2ln_k_dT2, P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, &
        ln_k, dlnk_dT, d2lnk_dT2, gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    T0 = 298.15_dp
    inverse_T0 = 1.0_dp/T0
    log_T0 = log(T0)
    log_T = log(T)
    T0_pow2 = T0*T0
    ln_k_2 = 11.512925464970229_dp + (inverse_R*inverse_T - inverse_R*inverse_T0)*H + (inverse_R*log_T0 - &
        inverse_R*log_T - T0*inverse_R*inverse_T + inverse_R)*Cp + (T0*inverse_R*log_T - 0.5_dp*inverse_R*T + &
        0.5_dp*T0_pow2*inverse_R*inverse_T - T0*inverse_R*log_T0)*dCp_dT + inverse_R*inverse_T0*G
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = (T0*T_powm2*inverse_R - inverse_R*inverse_T)*Cp + (T0*inverse_R*inverse_T - 0.5_dp*inverse_R - &
        0.5_dp*T0_pow2*T_powm2*inverse_R)*dCp_dT - T_powm2*inverse_R*H
    T_powm3 = T_powm2*inverse_T
    d2ln_k_dT2 = (T_powm2*inverse_R - 2.0_dp*T0*T_powm3*inverse_R)*Cp + (T0_pow2*T_powm3*inverse_R - &
        T0*T_powm2*inverse_R)*dCp_dT + 2.0_dp*T_powm3*inverse_R*H
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(G) .or. missing(H) .or. missing(Cp) .or. &
        missing(dCp_dT)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: R, inverse_R, T0, inverse_T0, dln_k_dG, inverse_T, dln_k_dH, log_T0, log_T, dln_k_dCp, &
        T0_pow2, dln_k_ddCp_dT, T_powm2, d2ln_k_dT_dH, d2ln_k_dT_dCp, d2ln_k_dT_ddCp_dT, T_powm3, &
        d3ln_k_dT2_dH, d3ln_k_dT2_dCp, d3ln_k_dT2_ddCp_dT, dgibbs_dG, dgibbs_dH, dgibbs_dCp, dgibbs_ddCp_dT, &
        T_pow2, denthalpy_dH, denthalpy_dCp, denthalpy_ddCp_dT, dentropy_dG, dentropy_dH, dentropy_dCp, &
        dentropy_ddCp_dT, dheat_capacity_dH, dheat_capacity_dCp, dheat_capacity_ddCp_dT, d_ln_k_d_G, &
        d_ln_k_d_H, d_ln_k_d_Cp, d_ln_k_d_dCp_dT, d_dlnk_dT_d_G, d_dlnk_dT_d_H, d_dlnk_dT_d_Cp, &
        d_dlnk_dT_d_dCp_dT, d_d2lnk_dT2_d_G, d_d2lnk_dT2_d_H, d_d2lnk_dT2_d_Cp, d_d2lnk_dT2_d_dCp_dT, &
        d_gibbs_d_G, d_gibbs_d_H, d_gibbs_d_Cp, d_gibbs_d_dCp_dT, d_enthalpy_d_G, d_enthalpy_d_H, &
        d_enthalpy_d_Cp, d_enthalpy_d_dCp_dT, d_entropy_d_G, d_entropy_d_H, d_entropy_d_Cp, &
        d_entropy_d_dCp_dT, d_heat_capacity_d_G, d_heat_capacity_d_H, d_heat_capacity_d_Cp, &
        d_heat_capacity_d_dCp_dT, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    T0 = 298.15_dp
    inverse_T0 = 1.0_dp/T0
    dln_k_dG = inverse_R*inverse_T0
    inverse_T = 1.0_dp/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T0
    log_T0 = log(T0)
    log_T = log(T)
    dln_k_dCp = inverse_R*log_T0 - inverse_R*log_T - T0*inverse_R*inverse_T + inverse_R
    T0_pow2 = T0*T0
    dln_k_ddCp_dT = T0*inverse_R*log_T - 0.5_dp*inverse_R*T + 0.5_dp*T0_pow2*inverse_R*inverse_T - &
        T0*inverse_R*log_T0
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    d2ln_k_dT_dCp = T0*T_powm2*inverse_R - inverse_R*inverse_T
    d2ln_k_dT_ddCp_dT = T0*inverse_R*inverse_T - 0.5_dp*inverse_R - 0.5_dp*T0_pow2*T_powm2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d3ln_k_dT2_dH = 2.0_dp*T_powm3*inverse_R
    d3ln_k_dT2_dCp = T_powm2*inverse_R - 2.0_dp*T0*T_powm3*inverse_R
    d3ln_k_dT2_ddCp_dT = T0_pow2*T_powm3*inverse_R - T0*T_powm2*inverse_R
    dgibbs_dG = R*dln_k_dG*T
    dgibbs_dH = R*dln_k_dH*T
    dgibbs_dCp = R*dln_k_dCp*T
    dgibbs_ddCp_dT = R*dln_k_ddCp_dT*T
    T_pow2 = T*T
    denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH
    denthalpy_dCp = -R*T_pow2*d2ln_k_dT_dCp
    denthalpy_ddCp_dT = -R*T_pow2*d2ln_k_dT_ddCp_dT
    dentropy_dG = -R*dln_k_dG
    dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T
    dentropy_dCp = -R*dln_k_dCp - R*d2ln_k_dT_dCp*T
    dentropy_ddCp_dT = -R*dln_k_ddCp_dT - R*d2ln_k_dT_ddCp_dT*T
    dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0_dp*R*d2ln_k_dT_dH*T
    dheat_capacity_dCp = -R*T_pow2*d3ln_k_dT2_dCp - 2.0_dp*R*d2ln_k_dT_dCp*T
    dheat_capacity_ddCp_dT = -R*T_pow2*d3ln_k_dT2_ddCp_dT - 2.0_dp*R*d2ln_k_dT_ddCp_dT*T
    d_ln_k_d_G = dln_k_dG
    d_ln_k_d_H = dln_k_dH
    d_ln_k_d_Cp = dln_k_dCp
    d_ln_k_d_dCp_dT = dln_k_ddCp_dT
    d_dlnk_dT_d_G = 0.0_dp
    d_dlnk_dT_d_H = d2ln_k_dT_dH
    d_dlnk_dT_d_Cp = d2ln_k_dT_dCp
    d_dlnk_dT_d_dCp_dT = d2ln_k_dT_ddCp_dT
    d_d2lnk_dT2_d_G = 0.0_dp
    d_d2lnk_dT2_d_H = d3ln_k_dT2_dH
    d_d2lnk_dT2_d_Cp = d3ln_k_dT2_dCp
    d_d2lnk_dT2_d_dCp_dT = d3ln_k_dT2_ddCp_dT
    d_gibbs_d_G = dgibbs_dG
    d_gibbs_d_H = dgibbs_dH
    d_gibbs_d_Cp = dgibbs_dCp
    d_gibbs_d_dCp_dT = dgibbs_ddCp_dT
    d_enthalpy_d_G = 0.0_dp
    d_enthalpy_d_H = denthalpy_dH
    d_enthalpy_d_Cp = denthalpy_dCp
    d_enthalpy_d_dCp_dT = denthalpy_ddCp_dT
    d_entropy_d_G = dentropy_dG
    d_entropy_d_H = dentropy_dH
    d_entropy_d_Cp = dentropy_dCp
    d_entropy_d_dCp_dT = dentropy_ddCp_dT
    d_heat_capacity_d_G = 0.0_dp
    d_heat_capacity_d_H = dheat_capacity_dH
    d_heat_capacity_d_Cp = dheat_capacity_dCp
    d_heat_capacity_d_dCp_dT = dheat_capacity_ddCp_dT
    in_range = 1.0_dp

    if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = d_ln_k_d_G
    if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = d_ln_k_d_H
    if (present(d_ln_k_d_Cp_out)) d_ln_k_d_Cp_out = d_ln_k_d_Cp
    if (present(d_ln_k_d_dCp_dT_out)) d_ln_k_d_dCp_dT_out = d_ln_k_d_dCp_dT
    if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = d_dlnk_dT_d_G
    if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = d_dlnk_dT_d_H
    if (present(d_dlnk_dT_d_Cp_out)) d_dlnk_dT_d_Cp_out = d_dlnk_dT_d_Cp
    if (present(d_dlnk_dT_d_dCp_dT_out)) d_dlnk_dT_d_dCp_dT_out = d_dlnk_dT_d_dCp_dT
    if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = d_d2lnk_dT2_d_G
    if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = d_d2lnk_dT2_d_H
    if (present(d_d2lnk_dT2_d_Cp_out)) d_d2lnk_dT2_d_Cp_out = d_d2lnk_dT2_d_Cp
    if (present(d_d2lnk_dT2_d_dCp_dT_out)) d_d2lnk_dT2_d_dCp_dT_out = d_d2lnk_dT2_d_dCp_dT
    if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = d_gibbs_d_G
    if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = d_gibbs_d_H
    if (present(d_gibbs_d_Cp_out)) d_gibbs_d_Cp_out = d_gibbs_d_Cp
    if (present(d_gibbs_d_dCp_dT_out)) d_gibbs_d_dCp_dT_out = d_gibbs_d_dCp_dT
    if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = d_enthalpy_d_G
    if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = d_enthalpy_d_H
    if (present(d_enthalpy_d_Cp_out)) d_enthalpy_d_Cp_out = d_enthalpy_d_Cp
    if (present(d_enthalpy_d_dCp_dT_out)) d_enthalpy_d_dCp_dT_out = d_enthalpy_d_dCp_dT
    if (present(d_entropy_d_G_out)) d_entropy_d_G_out = d_entropy_d_G
    if (present(d_entropy_d_H_out)) d_entropy_d_H_out = d_entropy_d_H
    if (present(d_entropy_d_Cp_out)) d_entropy_d_Cp_out = d_entropy_d_Cp
    if (present(d_entropy_d_dCp_dT_out)) d_entropy_d_dCp_dT_out = d_entropy_d_dCp_dT
    if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = d_heat_capacity_d_G
    if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = d_heat_capacity_d_H
    if (present(d_heat_capacity_d_Cp_out)) d_heat_capacity_d_Cp_out = d_heat_capacity_d_Cp
    if (present(d_heat_capacity_d_dCp_dT_out)) d_heat_capacity_d_dCp_dT_out = d_heat_capacity_d_dCp_dT
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_G))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(G) .or. missing(H) .or. missing(Cp) .or. &
        missing(dCp_dT)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: R, inverse_R, inverse_T, T0, inverse_T0, ln_k_2, T_powm2, dln_k_dT, T_powm3, d2ln_k_dT2, &
        P_standard, terms, gibbs_2, T_pow2, enthalpy_2, entropy_2, heat_capacity_2, ln_k, dlnk_dT, d2lnk_dT2, &
        gibbs, enthalpy, entropy, heat_capacity, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    T0 = 298.15_dp
    inverse_T0 = 1.0_dp/T0
    ln_k_2 = 11.512925464970229_dp + (inverse_R*inverse_T - inverse_R*inverse_T0)*H + inverse_R*inverse_T0*G
    T_powm2 = inverse_T*inverse_T
    dln_k_dT = -T_powm2*inverse_R*H
    T_powm3 = T_powm2*inverse_T
    d2ln_k_dT2 = 2.0_dp*T_powm3*inverse_R*H
    P_standard = 100000.0_dp
    terms = ln_k_2 - log(P_standard)
    gibbs_2 = R*terms*T
    T_pow2 = T*T
    enthalpy_2 = -R*T_pow2*dln_k_dT
    entropy_2 = -R*terms - R*dln_k_dT*T
    heat_capacity_2 = -R*T_pow2*d2ln_k_dT2 - 2.0_dp*R*dln_k_dT*T
    ln_k = ln_k_2
    dlnk_dT = dln_k_dT
    d2lnk_dT2 = d2ln_k_dT2
    gibbs = gibbs_2
    enthalpy = enthalpy_2
    entropy = entropy_2
    heat_capacity = heat_capacity_2
    in_range = 1.0_dp

    if (present(ln_k_out)) ln_k_out = ln_k
    if (present(dlnk_dT_out)) dlnk_dT_out = dlnk_dT
    if (present(d2lnk_dT2_out)) d2lnk_dT2_out = d2lnk_dT2
    if (present(gibbs_out)) gibbs_out = gibbs
    if (present(enthalpy_out)) enthalpy_out = enthalpy
    if (present(entropy_out)) entropy_out = entropy
    if (present(heat_capacity_out)) heat_capacity_out = heat_capacity
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ln_k))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(G) .or. missing(H)) status = GASSOL_OUT_OF_RANGE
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
    real(dp) :: R, inverse_R, T0, inverse_T0, dln_k_dG, inverse_T, dln_k_dH, T_powm2, d2ln_k_dT_dH, T_powm3, &
        d3ln_k_dT2_dH, dgibbs_dG, dgibbs_dH, T_pow2, denthalpy_dH, dentropy_dG, dentropy_dH, &
        dheat_capacity_dH, d_ln_k_d_G, d_ln_k_d_H, d_dlnk_dT_d_G, d_dlnk_dT_d_H, d_d2lnk_dT2_d_G, &
        d_d2lnk_dT2_d_H, d_gibbs_d_G, d_gibbs_d_H, d_enthalpy_d_G, d_enthalpy_d_H, d_entropy_d_G, &
        d_entropy_d_H, d_heat_capacity_d_G, d_heat_capacity_d_H, in_range

    if (.not. known(solvent, 131071_int64) .or. .not. known(gas, 131071_int64)) then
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
      status = GASSOL_BAD_SPECIES
      return
    end if
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    T0 = 298.15_dp
    inverse_T0 = 1.0_dp/T0
    dln_k_dG = inverse_R*inverse_T0
    inverse_T = 1.0_dp/T
    dln_k_dH = inverse_R*inverse_T - inverse_R*inverse_T0
    T_powm2 = inverse_T*inverse_T
    d2ln_k_dT_dH = -T_powm2*inverse_R
    T_powm3 = T_powm2*inverse_T
    d3ln_k_dT2_dH = 2.0_dp*T_powm3*inverse_R
    dgibbs_dG = R*dln_k_dG*T
    dgibbs_dH = R*dln_k_dH*T
    T_pow2 = T*T
    denthalpy_dH = -R*T_pow2*d2ln_k_dT_dH
    dentropy_dG = -R*dln_k_dG
    dentropy_dH = -R*dln_k_dH - R*d2ln_k_dT_dH*T
    dheat_capacity_dH = -R*T_pow2*d3ln_k_dT2_dH - 2.0_dp*R*d2ln_k_dT_dH*T
    d_ln_k_d_G = dln_k_dG
    d_ln_k_d_H = dln_k_dH
    d_dlnk_dT_d_G = 0.0_dp
    d_dlnk_dT_d_H = d2ln_k_dT_dH
    d_d2lnk_dT2_d_G = 0.0_dp
    d_d2lnk_dT2_d_H = d3ln_k_dT2_dH
    d_gibbs_d_G = dgibbs_dG
    d_gibbs_d_H = dgibbs_dH
    d_enthalpy_d_G = 0.0_dp
    d_enthalpy_d_H = denthalpy_dH
    d_entropy_d_G = dentropy_dG
    d_entropy_d_H = dentropy_dH
    d_heat_capacity_d_G = 0.0_dp
    d_heat_capacity_d_H = dheat_capacity_dH
    in_range = 1.0_dp

    if (present(d_ln_k_d_G_out)) d_ln_k_d_G_out = d_ln_k_d_G
    if (present(d_ln_k_d_H_out)) d_ln_k_d_H_out = d_ln_k_d_H
    if (present(d_dlnk_dT_d_G_out)) d_dlnk_dT_d_G_out = d_dlnk_dT_d_G
    if (present(d_dlnk_dT_d_H_out)) d_dlnk_dT_d_H_out = d_dlnk_dT_d_H
    if (present(d_d2lnk_dT2_d_G_out)) d_d2lnk_dT2_d_G_out = d_d2lnk_dT2_d_G
    if (present(d_d2lnk_dT2_d_H_out)) d_d2lnk_dT2_d_H_out = d_d2lnk_dT2_d_H
    if (present(d_gibbs_d_G_out)) d_gibbs_d_G_out = d_gibbs_d_G
    if (present(d_gibbs_d_H_out)) d_gibbs_d_H_out = d_gibbs_d_H
    if (present(d_enthalpy_d_G_out)) d_enthalpy_d_G_out = d_enthalpy_d_G
    if (present(d_enthalpy_d_H_out)) d_enthalpy_d_H_out = d_enthalpy_d_H
    if (present(d_entropy_d_G_out)) d_entropy_d_G_out = d_entropy_d_G
    if (present(d_entropy_d_H_out)) d_entropy_d_H_out = d_entropy_d_H
    if (present(d_heat_capacity_d_G_out)) d_heat_capacity_d_G_out = d_heat_capacity_d_G
    if (present(d_heat_capacity_d_H_out)) d_heat_capacity_d_H_out = d_heat_capacity_d_H
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(d_ln_k_d_G))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(G) .or. missing(H)) status = GASSOL_OUT_OF_RANGE
  end subroutine henry_forms_vant_hoff_jacobian
end module gassol_henry_forms
