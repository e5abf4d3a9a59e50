! Generated from derivations/reduction/pxy_reduction.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py pxy_reduction
! The ordinate of Martynov's extrapolation, and its uncertainty budget.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_pxy_reduction
  use gassol_internal
  implicit none
  private
  public :: pxy_reduction_ordinate
  public :: pxy_reduction_phi_slope
  public :: pxy_reduction_budget

  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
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
  real(dp), parameter :: B_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, 2.6818234503316704e-05_dp, &
      2.680096489317975e-05_dp, 4.053450336932224e-05_dp, 5.490323241734005e-05_dp, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: K12_OF(0:16) = [0.8_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.5_dp, 0.45_dp, &
      0.5_dp, nan, 0.285_dp, nan, 0.5_dp, 0.5_dp, nan, nan, nan]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]

contains

  ! What tends to Henry's constant as x tends to 0.
  ! Range: x below 0.1
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 15
  elemental subroutine pxy_reduction_ordinate(P, x, y, phi, ordinate_out, status)
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! x [1]: mole fraction in the liquid
    real(dp), intent(in) :: x
    ! y [1]: mole fraction in the vapour
    real(dp), intent(in) :: y
    ! phi [1]: the solute's fugacity coefficient at infinite dilution
    real(dp), intent(in) :: phi
    real(dp), intent(out), optional :: ordinate_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: ordinate_2, ordinate, in_range

    ordinate_2 = phi*y*P/x
    ordinate = ordinate_2
    in_range = 1.0_dp

    if (present(ordinate_out)) ordinate_out = ordinate
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(ordinate))
    if (in_range < 1.0_dp .or. .not. P > 0.0_dp .or. missing(x) .or. missing(y) .or. missing(phi)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine pxy_reduction_ordinate

  ! The derivative of ln(phi) at infinite dilution by the vapour pressure.
  ! Range: the solvent's triple point to its critical point
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 18
  elemental subroutine pxy_reduction_phi_slope(solvent, gas, T, slope_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: slope_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: Pc, Tc, dTr_dT, dt_dT, t_2, t_pow2, t_pow3, sqrt_t, t_pow6, t_pow6p5, t_pow2p5, t_pow4, &
        t_pow7, t_pow7p5, t_pow1p5, t_pow3p5, dwagner_sum_dT, wagner_sum, ln_t, t_pow0p6, t_pow2p6, &
        t_pow0p89, t_pow3p6, t_pow1p89, dwagner_sum_dT_2, wagner_sum_2, dwagner_sum_dT_3, wagner_sum_3, Tr, &
        inverse_Tr, Tr_powm2, dln_Pr_sat_dT, ln_Pr_sat, exp_ln_Pr_sat, dP_sat_dT, Pc_2, Tc_2, dTr_dT_2, Tr_2, &
        inverse_Tr_2, t_3, t_pow2_2, t_pow4_2, sqrt_t_2, t_pow1p5_2, wagner_sum_4, ln_Pr_sat_2, &
        exp_ln_Pr_sat_2, P_sat, R, inverse_R, inverse_T, ln_t_2, t_pow0p34, t_pow0p3333, t_pow0p6667, &
        t_pow4p667, t_pow2p333, exp_2, rho_c, rho_vapor, inverse_rho_vapor, Z_vapor, dt_dT_2, t_pow3_2, &
        dwagner_sum_dT_4, Tr_powm2_2, dln_Pr_sat_dT_2, dP_sat_dT_2, T_powm2, inverse_t_2, t_powm0p66, &
        t_pow1p333, t_pow3p667, t_powm0p5, drho_vapor_dT, rho_vapor_powm2, dZ_vapor_dT, beta_v, v_cross, &
        dv_reducing_dn2, ddelta_dT, d2delta_dn2_dT, d2exponent_dn2_dT, delta, exponent, decay, dexponent_dT, &
        ddelta_dn2, dexponent_dn2, d2decay_dn2_dT, tau, sqrt_tau, tau_pow1p5, tau_factor1, delta_pow2, &
        tau_factor2, delta_pow4, tau_pow2, tau_pow2p5, tau_factor4, delta_pow5, tau_factor5, delta_pow3, &
        delta_pow6, tau_factor6, polynomial, d2exponent_dn2_dT_2, exponent_2, decay_2, dexponent_dT_2, &
        dexponent_dn2_2, d2decay_dn2_dT_2, delta_pow8, tau_pow3, tau_pow6, tau_factor1_2, tau_pow4, tau_pow8, &
        tau_factor4_2, delta_pow7, tau_factor7, polynomial_2, d2exponent_dn2_dT_3, exponent_3, decay_3, &
        dexponent_dT_3, dexponent_dn2_3, d2decay_dn2_dT_3, tau_pow7, tau_factor2_2, tau_pow16, tau_pow12, &
        tau_factor3, polynomial_3, d2exponent_dn2_dT_4, exponent_4, decay_4, dexponent_dT_4, dexponent_dn2_4, &
        d2decay_dn2_dT_4, delta_pow10, tau_factor10, tau_pow24, tau_pow5, tau_pow10, tau_pow11, tau_pow22, &
        tau_factor5_2, tau_factor6_2, tau_factor7_2, tau_factor8, polynomial_4, d2exponent_dn2_dT_5, &
        exponent_5, decay_5, dexponent_dT_5, dexponent_dn2_5, d2decay_dn2_dT_5, tau_pow14, tau_pow28, &
        tau_factor4_3, polynomial_5, d2exponent_dn2_dT_6, exponent_6, decay_6, dexponent_dT_6, &
        dexponent_dn2_6, d2decay_dn2_dT_6, tau_factor8_2, polynomial_6, delta_offset, d2exponent_dn2_dT_7, &
        delta_offset_pow2, exponent_7, decay_7, dexponent_dT_7, dexponent_dn2_7, d2decay_dn2_dT_7, &
        tau_offset, tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, bell_2, tau_factor2_3, &
        polynomial_7, d2exponent_dn2_dT_8, exponent_8, decay_8, dexponent_dT_8, dexponent_dn2_8, &
        d2decay_dn2_dT_8, tau_offset_3, tau_offset_pow2_3, bell_3, tau_factor3_2, polynomial_8, &
        d2exponent_dn2_dT_9, exponent_9, decay_9, dexponent_dT_9, dexponent_dn2_9, d2decay_dn2_dT_9, &
        tau_offset_4, tau_offset_pow2_4, bell_4, tau_factor3_3, polynomial_9, beta_T, T_cross, &
        dT_reducing_dn2, d2tau_dn2_dT, dtau_dT, dtau_dn2, inverse_tau, tau_powm0p5, d2tau_factor1_dn2_dT, &
        d2tau_factor2_dn2_dT, d2tau_factor4_dn2_dT, d2tau_factor5_dn2_dT, d2tau_factor6_dn2_dT, &
        dtau_factor1_dn2, dtau_factor1_dT, dtau_factor2_dn2, dtau_factor2_dT, dtau_factor4_dn2, &
        dtau_factor4_dT, dtau_factor5_dn2, dtau_factor5_dT, dtau_factor6_dn2, dtau_factor6_dT, &
        d2polynomial_dn2_dT, d2tau_factor1_dn2_dT_2, d2tau_factor4_dn2_dT_2, d2tau_factor7_dn2_dT, &
        dtau_factor1_dn2_2, dtau_factor1_dT_2, dtau_factor4_dn2_2, dtau_factor4_dT_2, dtau_factor7_dn2, &
        dtau_factor7_dT, d2polynomial_dn2_dT_2, d2tau_factor2_dn2_dT_2, tau_pow15, d2tau_factor3_dn2_dT, &
        dtau_factor2_dn2_2, dtau_factor2_dT_2, dtau_factor3_dn2, dtau_factor3_dT, d2polynomial_dn2_dT_3, &
        d2tau_factor10_dn2_dT, tau_pow23, tau_pow20, tau_pow21, d2tau_factor5_dn2_dT_2, &
        d2tau_factor6_dn2_dT_2, d2tau_factor7_dn2_dT_2, d2tau_factor8_dn2_dT, dtau_factor5_dn2_2, &
        dtau_factor5_dT_2, dtau_factor6_dn2_2, dtau_factor6_dT_2, dtau_factor7_dn2_2, dtau_factor7_dT_2, &
        dtau_factor8_dn2, dtau_factor8_dT, delta_pow9, dtau_factor10_dn2, dtau_factor10_dT, &
        d2polynomial_dn2_dT_4, tau_pow13, tau_pow26, tau_pow27, d2tau_factor4_dn2_dT_3, dtau_factor4_dn2_3, &
        dtau_factor4_dT_3, d2polynomial_dn2_dT_5, d2tau_factor8_dn2_dT_2, dtau_factor8_dn2_2, &
        dtau_factor8_dT_2, d2polynomial_dn2_dT_6, d2bell_dn2_dT, d2bell_dn2_dT_2, dbell_dT, dbell_dn2, &
        dbell_dT_2, dbell_dn2_2, d2tau_factor2_dn2_dT_3, dtau_factor2_dn2_3, dtau_factor2_dT_3, &
        d2polynomial_dn2_dT_7, d2bell_dn2_dT_3, dbell_dT_3, dbell_dn2_3, d2tau_factor3_dn2_dT_2, &
        dtau_factor3_dn2_2, dtau_factor3_dT_2, d2polynomial_dn2_dT_8, d2bell_dn2_dT_4
    real(dp) :: dbell_dT_4, dbell_dn2_4, d2tau_factor3_dn2_dT_3, dtau_factor3_dn2_3, dtau_factor3_dT_3, &
        d2polynomial_dn2_dT_9, ddecay_dT, dpolynomial_dn2, ddecay_dT_2, dpolynomial_dn2_2, ddecay_dT_3, &
        dpolynomial_dn2_3, ddecay_dT_4, dpolynomial_dn2_4, ddecay_dT_5, dpolynomial_dn2_5, ddecay_dT_6, &
        dpolynomial_dn2_6, ddecay_dT_7, dpolynomial_dn2_7, ddecay_dT_8, dpolynomial_dn2_8, ddecay_dT_9, &
        dpolynomial_dn2_9, ddecay_dn2, dpolynomial_dT, ddecay_dn2_2, dpolynomial_dT_2, ddecay_dn2_3, &
        dpolynomial_dT_3, ddecay_dn2_4, dpolynomial_dT_4, ddecay_dn2_5, dpolynomial_dT_5, ddecay_dn2_6, &
        dpolynomial_dT_6, ddecay_dn2_7, dpolynomial_dT_7, ddecay_dn2_8, dpolynomial_dT_8, ddecay_dn2_9, &
        dpolynomial_dT_9, tau_offset_5, tau_offset_pow2_5, square, sqrt_square, square_pow2, square_pow3, &
        square_pow3p5, ln_square, square_pow0p3333, square_pow0p6667, square_pow1p667, theta, theta_pow2, &
        Delta_2, sqrt_Delta, Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, Delta_pow0p875, decay_10, &
        psi_delta, critical_term, psi_tau, d2psi_tau_dn2_dT, d2square_dn2_dT, dsquare_dT, dsquare_dn2, &
        d2decay_dn2_dT_10, ddecay_dT_10, ddecay_dn2_10, d2psi_delta_dn2_dT, inverse_Delta, Delta_powm0p125, &
        square_pow2p5, square_pow1p5, inverse_square, square_powm0p3333, d2theta_dn2_dT, factors, dtheta_dT, &
        dtheta_dn2, factors_2, d2Delta_dn2_dT_2, Delta_powm2, Delta_powm1p125, factors_3, dDelta_dT_2, &
        factors_4, dDelta_dn2_2, d2Delta_b_dn2_dT, dDelta_b_dT, dpsi_delta_dn2, dDelta_b_dn2, dpsi_delta_dT, &
        d2critical_term_dn2_dT, dcritical_term_dT, dpsi_tau_dn2, dcritical_term_dn2, dpsi_tau_dT, Delta_3, &
        sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_11, &
        psi_delta_2, critical_term_2, d2decay_dn2_dT_11, ddecay_dT_11, ddecay_dn2_11, d2psi_delta_dn2_dT_2, &
        inverse_Delta_2, Delta_powm0p125_2, d2Delta_dn2_dT_3, Delta_powm2_2, Delta_powm1p125_2, dDelta_dT_3, &
        dDelta_dn2_3, d2Delta_b_dn2_dT_2, dDelta_b_dT_2, dpsi_delta_dn2_2, dDelta_b_dn2_2, dpsi_delta_dT_2, &
        d2critical_term_dn2_dT_2, dcritical_term_dT_2, dcritical_term_dn2_2, ln_Delta, Delta_pow0p925, &
        critical_term_3, Delta_powm0p075, Delta_powm1p075, d2Delta_b_dn2_dT_3, dDelta_b_dT_3, dDelta_b_dn2_3, &
        d2critical_term_dn2_dT_3, dcritical_term_dT_3, dcritical_term_dn2_3, d2critical_terms_dn2_dT, &
        tau_pow0p25, tau_pow0p75, tau_factor1_3, tau_powm0p25, tau_powm2, tau_powm1p25, &
        d2tau_factor1_dn2_dT_3, d2tau_factor2_dn2_dT_4, d2tau_factor3_dn2_dT_4, dtau_factor1_dn2_3, &
        dtau_factor1_dT_3, tau_factor2_4, dtau_factor2_dn2_4, dtau_factor2_dT_4, tau_factor3_4, &
        dtau_factor3_dn2_4, dtau_factor3_dT_4, d2polynomial_dn2_dT_10, d2alpha_r_dn2_dT, tau_factor1_4, &
        tau_pow3p5, tau_pow1p25, tau_factor3_5, tau_factor4_4, tau_factor6_3, tau_pow2p75, tau_factor7_3, &
        tau_factor8_3, polynomial_10, tau_factor1_5, tau_factor2_5, tau_factor3_6, tau_factor4_5, &
        tau_factor5_3, tau_factor8_4, polynomial_11, tau_factor4_6, tau_factor5_4, tau_factor8_5, &
        polynomial_12, tau_factor3_7, tau_factor5_5, tau_factor6_4, tau_factor9, polynomial_13, &
        tau_factor2_6, polynomial_14, tau_offset_6, tau_offset_pow2_6, bell_5, tau_factor3_8, polynomial_15, &
        tau_factor1_6, polynomial_16, dtau_factor1_dT_4, dtau_factor3_dT_5, dtau_factor4_dT_4, &
        dtau_factor6_dT_3, tau_pow1p75, dtau_factor7_dT_3, dtau_factor8_dT_3, dpolynomial_dT_10, &
        dtau_factor1_dT_5, dtau_factor2_dT_5, dtau_factor3_dT_6, dtau_factor4_dT_5, dtau_factor5_dT_3, &
        dtau_factor8_dT_4, dpolynomial_dT_11, dtau_factor4_dT_6, dtau_factor5_dT_4, dtau_factor8_dT_5, &
        dpolynomial_dT_12, dtau_factor3_dT_7, dtau_factor5_dT_5, dtau_factor6_dT_4, dtau_factor9_dT, &
        dpolynomial_dT_13, dtau_factor2_dT_6, dpolynomial_dT_14, dbell_dT_5, dtau_factor3_dT_8, &
        dpolynomial_dT_15, dtau_factor1_dT_6, dpolynomial_dT_16, tau_pow0p125, tau_pow0p875, tau_factor1_7, &
        tau_powm0p125, tau_powm0p75, dtau_factor1_dT_7, dtau_factor2_dT_7, tau_pow0p375, tau_powm0p625, &
        dtau_factor3_dT_9, tau_factor2_7, tau_factor3_9, dpolynomial_dT_17, dalpha_r_dT, base, base_pow2, &
        factors_5, exponent_10, decay_12, factors_6, terms, factors_7, dexponent_dT_10, ddecay_dT_12, ln_tau, &
        tau_pow0p2, tau_pow3p2, tau_factor1_8, polynomial_17, exponent_11, decay_13, dexponent_dT_11, &
        ddecay_dT_13, tau_factor1_9, polynomial_18, factors_8, exponent_12, decay_14, dexponent_dT_12, &
        ddecay_dT_14, tau_factor1_10, polynomial_19, exponent_13, decay_15, dexponent_dT_13, ddecay_dT_15, &
        tau_pow3p75, tau_factor2_8, polynomial_20, tau_pow2p2, dtau_factor1_dT_8, dpolynomial_dT_18, &
        dtau_factor1_dT_9, dpolynomial_dT_19, dtau_factor1_dT_10, dpolynomial_dT_20, dtau_factor2_dT_8, &
        dpolynomial_dT_21, tau_pow0p85, dtau_factor2_dT_9, tau_pow0p4, dtau_factor3_dT_10, tau_pow1p85, &
        tau_factor2_9, tau_pow1p4, tau_factor3_10, dpolynomial_dT_22, ddeparture_dT, dsolute_part_dT, &
        tau_factor1_11, tau_pow5p5, tau_factor10_2, tau_factor2_10, tau_factor3_11
    real(dp) :: tau_factor5_6, tau_pow8p5, tau_factor6_5, tau_factor7_4, tau_pow6p5, tau_factor8_6, &
        polynomial_21, tau_factor2_11, tau_pow9, tau_pow18, tau_factor3_12, tau_factor4_7, tau_pow17, &
        tau_factor5_7, polynomial_22, dtau_factor1_dT_11, tau_pow4p5, dtau_factor10_dT_2, dtau_factor2_dT_10, &
        dtau_factor3_dT_11, dtau_factor5_dT_6, tau_pow7p5, dtau_factor6_dT_5, dtau_factor7_dT_4, &
        dtau_factor8_dT_6, dpolynomial_dT_23, dtau_factor2_dT_11, dtau_factor3_dT_12, dtau_factor4_dT_7, &
        dtau_factor5_dT_7, dpolynomial_dT_24, tau_factor1_12, dtau_factor1_dT_12, tau_powm1p5, &
        dtau_factor2_dT_12, dtau_factor3_dT_13, dtau_factor7_dT_5, dtau_factor8_dT_7, tau_factor2_12, &
        tau_factor3_13, tau_factor7_5, tau_factor8_7, dpolynomial_dT_25, dalpha_r_dT_2, dsolute_part_dT_2, &
        tau_factor1_13, tau_factor10_3, tau_factor3_14, tau_factor4_8, tau_factor5_8, polynomial_23, &
        tau_factor2_13, tau_factor4_9, tau_factor8_8, polynomial_24, tau_factor3_15, tau_factor5_9, &
        tau_factor6_6, tau_factor7_6, tau_factor8_9, tau_factor9_2, polynomial_25, tau_factor5_10, &
        tau_factor6_7, polynomial_26, tau_offset_7, tau_offset_pow2_7, bell_6, tau_factor1_14, tau_offset_8, &
        tau_offset_pow2_8, bell_7, tau_offset_9, tau_offset_pow2_9, bell_8, tau_factor2_14, bell_9, &
        tau_factor3_16, polynomial_27, dtau_factor1_dT_13, dtau_factor10_dT_3, dtau_factor3_dT_14, &
        dtau_factor4_dT_8, dtau_factor5_dT_8, dpolynomial_dT_26, dtau_factor2_dT_13, dtau_factor4_dT_9, &
        dtau_factor8_dT_8, dpolynomial_dT_27, dtau_factor3_dT_15, dtau_factor5_dT_9, dtau_factor6_dT_6, &
        dtau_factor7_dT_6, dtau_factor8_dT_9, dtau_factor9_dT_2, dpolynomial_dT_28, dtau_factor5_dT_10, &
        dtau_factor6_dT_7, dpolynomial_dT_29, dbell_dT_6, dtau_factor1_dT_14, dbell_dT_7, dbell_dT_8, &
        dtau_factor2_dT_14, dbell_dT_9, dtau_factor3_dT_16, dpolynomial_dT_30, tau_factor1_15, &
        dtau_factor1_dT_15, dtau_factor2_dT_15, dtau_factor3_dT_17, dtau_factor4_dT_10, tau_factor2_15, &
        tau_factor3_17, tau_factor4_10, dpolynomial_dT_31, dalpha_r_dT_3, base_2, base_pow2_2, exponent_14, &
        decay_16, dexponent_dT_14, ddecay_dT_16, tau_pow0p9, tau_pow1p9, tau_factor1_16, polynomial_28, &
        base_3, base_pow2_3, exponent_15, decay_17, dexponent_dT_15, ddecay_dT_17, tau_pow0p57, tau_pow1p57, &
        tau_factor1_17, polynomial_29, base_4, base_pow2_4, exponent_16, decay_18, dexponent_dT_16, &
        ddecay_dT_18, tau_pow0p73, tau_pow2p73, tau_factor1_18, polynomial_30, base_5, base_pow2_5, &
        exponent_17, decay_19, dexponent_dT_17, ddecay_dT_19, tau_pow0p08, tau_pow1p08, tau_factor2_16, &
        polynomial_31, dtau_factor1_dT_16, dpolynomial_dT_32, dtau_factor1_dT_17, dpolynomial_dT_33, &
        tau_pow1p73, dtau_factor1_dT_18, dpolynomial_dT_34, dtau_factor2_dT_16, dpolynomial_dT_35, &
        tau_pow0p22, tau_pow2p22, dtau_factor2_dT_17, dtau_factor3_dT_18, tau_pow3p22, tau_factor2_17, &
        tau_pow2p9, tau_factor3_18, dpolynomial_dT_36, ddeparture_dT_2, dsolute_part_dT_3, tau_pow0p625, &
        tau_factor2_18, tau_factor5_11, polynomial_32, tau_pow3p625, tau_factor1_19, tau_factor4_11, &
        polynomial_33, tau_pow14p5, tau_factor3_19, tau_factor4_12, polynomial_34, tau_powm0p375, &
        dtau_factor2_dT_18, dtau_factor5_dT_11, dpolynomial_dT_37, tau_pow2p625, dtau_factor1_dT_19, &
        dtau_factor4_dT_11, dpolynomial_dT_38, tau_pow13p5, dtau_factor3_dT_19, dtau_factor4_dT_12, &
        dpolynomial_dT_39, tau_pow1p125, tau_factor1_20, dtau_factor1_dT_20, dtau_factor2_dT_19, &
        dtau_factor3_dT_20, dtau_factor7_dT_7, tau_pow1p375, tau_factor2_19, tau_factor3_20, tau_factor7_7, &
        dpolynomial_dT_40, dalpha_r_dT_4, tau_pow0p94, tau_factor2_20, tau_pow0p944, tau_pow3p944, &
        tau_factor4_13, polynomial_35, delta_offset_2, delta_offset_pow2_2, exponent_18, decay_20, &
        dexponent_dT_18, ddecay_dT_20, tau_offset_10, tau_offset_pow2_10, bell_10, tau_pow0p53, tau_pow2p53, &
        tau_factor1_21, polynomial_36, delta_offset_3, delta_offset_pow2_3, exponent_19, decay_21, &
        dexponent_dT_19, ddecay_dT_21, tau_offset_11, tau_offset_pow2_11, bell_11, tau_pow0p38, tau_pow4p38, &
        tau_factor1_22, polynomial_37, tau_powm0p06, dtau_factor2_dT_20, tau_pow2p944, dtau_factor4_dT_13, &
        dpolynomial_dT_41, dbell_dT_10, tau_pow1p53, dtau_factor1_dT_21, dpolynomial_dT_42, dbell_dT_11, &
        tau_pow3p38, dtau_factor1_dT_22, dpolynomial_dT_43, tau_pow0p26, tau_pow3p26, tau_pow0p82, &
        tau_pow2p82, tau_factor1_23, tau_pow2p26, tau_pow1p82, dtau_factor1_dT_23, dpolynomial_dT_44, &
        ddeparture_dT_3, dsolute_part_dT_4, tau_factor1_24, tau_factor5_12, tau_factor6_8, polynomial_38, &
        tau_factor1_25, tau_factor2_21, tau_factor3_21, tau_factor4_14, polynomial_39, tau_factor3_22, &
        tau_factor5_13, tau_factor8_10, polynomial_40, tau_factor2_22, tau_factor3_23, tau_factor4_15, &
        tau_factor5_14, tau_factor6_9, polynomial_41, tau_offset_12, tau_offset_pow2_12, bell_12, &
        tau_factor2_23, polynomial_42, exponent_20, decay_22, dexponent_dT_20, ddecay_dT_22, tau_factor0, &
        dtau_factor1_dT_24, dtau_factor5_dT_12
    real(dp) :: dtau_factor6_dT_8, dpolynomial_dT_45, dtau_factor1_dT_25, dtau_factor2_dT_21, &
        dtau_factor3_dT_21, dtau_factor4_dT_14, dpolynomial_dT_46, dtau_factor3_dT_22, dtau_factor5_dT_13, &
        dtau_factor8_dT_10, dpolynomial_dT_47, dtau_factor2_dT_22, dtau_factor3_dT_23, dtau_factor4_dT_15, &
        dtau_factor5_dT_14, dtau_factor6_dT_9, dpolynomial_dT_48, dbell_dT_12, dtau_factor2_dT_23, &
        dpolynomial_dT_49, dtau_factor0_dT, tau_factor1_26, dtau_factor1_dT_26, dtau_factor10_dT_4, &
        dtau_factor2_dT_24, dtau_factor4_dT_16, dtau_factor8_dT_11, dtau_factor9_dT_3, tau_factor2_24, &
        tau_factor4_16, tau_factor8_11, tau_factor9_3, tau_factor10_4, dpolynomial_dT_50, dalpha_r_dT_5, &
        tau_factor3_24, polynomial_43, exponent_21, decay_23, dexponent_dT_21, ddecay_dT_23, tau_pow0p95, &
        tau_pow3p95, tau_factor1_27, polynomial_44, exponent_22, decay_24, dexponent_dT_22, ddecay_dT_24, &
        tau_pow7p95, tau_factor2_25, polynomial_45, dtau_factor3_dT_24, dpolynomial_dT_51, tau_pow2p95, &
        dtau_factor1_dT_27, dpolynomial_dT_52, tau_pow6p95, dtau_factor2_dT_25, dpolynomial_dT_53, &
        tau_pow0p6, tau_pow2p6, tau_factor1_28, tau_pow1p6, dtau_factor1_dT_28, dtau_factor2_dT_26, &
        tau_pow1p95, tau_factor2_26, dpolynomial_dT_54, ddeparture_dT_4, dsolute_part_dT_5, tau_pow0p754, &
        tau_pow1p754, tau_factor1_29, tau_pow0p311, tau_pow1p311, tau_factor3_25, polynomial_46, &
        delta_offset_4, delta_offset_pow2_4, exponent_23, decay_25, dexponent_dT_23, ddecay_dT_25, &
        tau_offset_13, tau_offset_pow2_13, bell_13, tau_pow0p187, tau_pow4p187, tau_factor2_27, &
        polynomial_47, delta_offset_5, delta_offset_pow2_5, exponent_24, decay_26, dexponent_dT_24, &
        ddecay_dT_26, tau_offset_14, tau_offset_pow2_14, bell_14, tau_pow0p646, tau_pow5p646, tau_factor1_30, &
        polynomial_48, delta_offset_6, delta_offset_pow2_6, exponent_25, decay_27, dexponent_dT_25, &
        ddecay_dT_27, tau_offset_15, tau_offset_pow2_15, bell_15, tau_pow0p791, tau_factor3_26, &
        polynomial_49, delta_offset_7, delta_offset_pow2_7, exponent_26, decay_28, dexponent_dT_26, &
        ddecay_dT_28, tau_offset_16, tau_offset_pow2_16, bell_16, tau_pow0p249, tau_pow7p249, tau_factor1_31, &
        polynomial_50, delta_offset_8, delta_offset_pow2_8, exponent_27, decay_29, dexponent_dT_27, &
        ddecay_dT_29, tau_offset_17, tau_offset_pow2_17, bell_17, tau_pow0p986, tau_pow2p986, tau_factor1_32, &
        polynomial_51, dtau_factor1_dT_29, dtau_factor3_dT_25, dpolynomial_dT_55, dbell_dT_13, tau_pow3p187, &
        dtau_factor2_dT_27, dpolynomial_dT_56, dbell_dT_14, tau_pow4p646, dtau_factor1_dT_30, &
        dpolynomial_dT_57, dbell_dT_15, tau_powm0p209, dtau_factor3_dT_26, dpolynomial_dT_58, dbell_dT_16, &
        tau_pow6p249, dtau_factor1_dT_31, dpolynomial_dT_59, dbell_dT_17, tau_pow1p986, dtau_factor1_dT_32, &
        dpolynomial_dT_60, tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor1_33, tau_powm0p3156, &
        tau_powm0p011, tau_powm0p511, dtau_factor1_dT_33, tau_pow0p1444, tau_pow0p803, tau_powm0p197, &
        dtau_factor2_dT_28, tau_pow0p409, dtau_factor3_dT_27, dtau_factor4_dT_17, tau_pow1p144, &
        tau_factor2_28, tau_pow1p409, tau_factor3_27, tau_factor4_17, dpolynomial_dT_61, dalpha_r_dT_6, &
        dsolute_part_dT_6, dln_phi_infinite_dT, RT, inverse_RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T_3, &
        sqrt_Tr1, kappa1, terms_2, sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, A_over_RT, P_sat_2, inverse_P_sat, &
        V_ideal, inverse_V_ideal, V_ideal_powm2, b1, B_star, c2, c2_pow2, A_star, c1, p, p_pow2, p_pow3, c0, &
        c2_pow3, q, q_pow2, discriminant, radius, depressed_root, u, Z_rough, factors_9, dcubic_dZ, cubic, &
        Z_largest, inverse_Z_largest, Z_largest_powm2, Z_largest_powm3, ddpacking_dV_dZ, packing, base_6, &
        inverse, base_7, inverse_base, base_powm2, dpacking_dV, dpacking_dZ, base_powm3, inverse_2, terms_3, &
        inverse_base_2, base_powm2_2, ddattraction_dV_dZ, inverse_b1, base_8, inverse_3, inverse_base_3, &
        base_powm2_3, ddrepulsion_dV_dZ, ddF_dV_dZ, dpressure_dZ, dattraction_dV, drepulsion_dV, dF_dV, &
        V_ideal_powm3, P_sat_powm2, dV_ideal_dT, ddpacking_dV_dT, dpacking_dT, ddattraction_dV_dT, &
        T_powm0p5_2, dsqrt_Tr1_dT, dsqrt_alpha1_dT, dsqrt_a1_dT, dA_dT, RT_powm2, dA_over_RT_dT, &
        ddrepulsion_dV_dT, ddF_dV_dT, dpressure_dT, dZ_dT, dln_Z_dT, b2, b1_powm2, V, inverse_V, V_powm2, &
        dV_dT, dpacking_dT_2, packing_2, base_9, inverse_4, base_10, inverse_base_4, base_powm2_4, inverse_5, &
        dattraction_dT, attraction, ddpacking_dB_dT, base_powm3_2, terms_4, inverse_base_5, base_powm2_5, &
        ddattraction_dB_dT, dattraction_dB, base_11, inverse_6
    real(dp) :: inverse_base_6, base_powm2_6, ddrepulsion_dB_dT, ddF_dB_dT, k12, terms_5, A_row2, sqrt_a_c2, &
        inverse_sqrt_Tc2, sqrt_Tr2, kappa2, terms_6, sqrt_alpha2, sqrt_a2, dA_dy2, d2A_over_RT_dA_dT, &
        ddF_dA_dT, dF_dA, dsqrt_Tr2_dT, dsqrt_alpha2_dT, dsqrt_a2_dT, dA_row2_dT, ddA_dy2_dT, drepulsion_dT, &
        dln_phi2_dT, slope_2, T_lowest, slope, in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(slope_out)) slope_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    if (solvent == GASSOL_H2O) then
      dt_dT = -dTr_dT
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      t_pow4 = t_pow2*t_pow2
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else
      if (solvent == GASSOL_D2O) then
        dt_dT = -dTr_dT
        t_2 = (Tc - T)*dTr_dT
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow2p6 = t_pow0p6*t_pow2
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow1p89 = t_2*t_pow0p89
        dwagner_sum_dT_2 = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
            55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
      else
        if (solvent == GASSOL_CO2) then
          dt_dT = -dTr_dT
          t_2 = (Tc - T)*dTr_dT
          t_pow2 = t_2*t_2
          t_pow3 = t_2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow4 = t_pow2*t_pow2
          t_pow1p5 = sqrt_t*t_2
          dwagner_sum_dT_3 = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
              3.2927194_dp*dt_dT*t_2
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
        else
          dwagner_sum_dT_3 = 0.0_dp
          wagner_sum_3 = nan
        end if
        dwagner_sum_dT_2 = dwagner_sum_dT_3
        wagner_sum_2 = wagner_sum_3
      end if
      dwagner_sum_dT = dwagner_sum_dT_2
      wagner_sum = wagner_sum_2
    end if
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Tr_powm2 = inverse_Tr*inverse_Tr
    dln_Pr_sat_dT = dwagner_sum_dT*inverse_Tr - Tr_powm2*dTr_dT*wagner_sum
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    dP_sat_dT = Pc*dln_Pr_sat_dT*exp_ln_Pr_sat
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
      exp_ln_Pr_sat_2 = exp(ln_Pr_sat_2)
      P_sat = Pc_2*exp_ln_Pr_sat_2
      R = 8.31446261815324_dp
      inverse_R = 1.0_dp/R
      inverse_T = 1.0_dp/T
      ln_t_2 = log(t_3)
      t_pow0p34 = exp(0.34_dp*ln_t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t_2)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow4p667 = t_pow0p6667*t_pow4_2
      t_pow2p333 = t_pow0p3333*t_pow2_2
      exp_2 = exp(-4.6008549_dp*t_3 - 1.7074879_dp*t_pow0p34 - 0.8227467_dp*sqrt_t_2 - &
          29.742252_dp*t_pow4p667 - 10.111178_dp*t_pow2p333)
      rho_c = 10624.906270876032_dp
      rho_vapor = exp_2*rho_c
      inverse_rho_vapor = 1.0_dp/rho_vapor
      Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
      dt_dT_2 = -dTr_dT_2
      t_pow3_2 = t_3*t_pow2_2
      dwagner_sum_dT_4 = 2.9086827_dp*dt_dT_2*sqrt_t_2 - 7.0602087_dp*dt_dT_2 - &
          13.1982536_dp*dt_dT_2*t_pow3_2 - 3.2927194_dp*dt_dT_2*t_3
      Tr_powm2_2 = inverse_Tr_2*inverse_Tr_2
      dln_Pr_sat_dT_2 = dwagner_sum_dT_4*inverse_Tr_2 - Tr_powm2_2*dTr_dT_2*wagner_sum_4
      dP_sat_dT_2 = Pc_2*dln_Pr_sat_dT_2*exp_ln_Pr_sat_2
      T_powm2 = inverse_T*inverse_T
      inverse_t_2 = 1.0_dp/t_3
      t_powm0p66 = inverse_t_2*t_pow0p34
      t_pow1p333 = t_3*t_pow0p3333
      t_pow3p667 = t_pow0p6667*t_pow3_2
      t_powm0p5 = inverse_t_2*sqrt_t_2
      drho_vapor_dT = (-4.6008549_dp*dt_dT_2 - 0.580545886_dp*dt_dT_2*t_powm0p66 - &
          23.592748666666665_dp*dt_dT_2*t_pow1p333 - 138.797176_dp*dt_dT_2*t_pow3p667 - &
          0.41137335_dp*dt_dT_2*t_powm0p5)*exp_2*rho_c
      rho_vapor_powm2 = inverse_rho_vapor*inverse_rho_vapor
      dZ_vapor_dT = dP_sat_dT_2*inverse_R*inverse_T*inverse_rho_vapor - &
          P_sat*T_powm2*inverse_R*inverse_rho_vapor - P_sat*drho_vapor_dT*inverse_R*inverse_T*rho_vapor_powm2
      beta_v = BETA_V_OF(gas)
      v_cross = V_CROSS_OF(gas)
      dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
      ddelta_dT = 9.41184770730637e-05_dp*drho_vapor_dT
      d2delta_dn2_dT = drho_vapor_dT*dv_reducing_dn2 + ddelta_dT
      d2exponent_dn2_dT = -d2delta_dn2_dT
      delta = 9.41184770730637e-05_dp*rho_vapor
      exponent = -delta
      decay = exp(exponent)
      dexponent_dT = -ddelta_dT
      ddelta_dn2 = dv_reducing_dn2*rho_vapor + delta
      dexponent_dn2 = -ddelta_dn2
      d2decay_dn2_dT = d2exponent_dn2_dT*decay + decay*dexponent_dT*dexponent_dn2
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
      polynomial = delta*tau_factor1 + delta_pow2*tau_factor2 + delta_pow4*tau_factor4 + &
          delta_pow5*tau_factor5 + delta_pow6*tau_factor6
      d2exponent_dn2_dT_2 = -2.0_dp*d2delta_dn2_dT*delta - 2.0_dp*ddelta_dT*ddelta_dn2
      exponent_2 = -delta_pow2
      decay_2 = exp(exponent_2)
      dexponent_dT_2 = -2.0_dp*ddelta_dT*delta
      dexponent_dn2_2 = -2.0_dp*ddelta_dn2*delta
      d2decay_dn2_dT_2 = d2exponent_dn2_dT_2*decay_2 + decay_2*dexponent_dT_2*dexponent_dn2_2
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
      d2exponent_dn2_dT_3 = -3.0_dp*d2delta_dn2_dT*delta_pow2 - 6.0_dp*ddelta_dT*ddelta_dn2*delta
      exponent_3 = -delta_pow3
      decay_3 = exp(exponent_3)
      dexponent_dT_3 = -3.0_dp*ddelta_dT*delta_pow2
      dexponent_dn2_3 = -3.0_dp*ddelta_dn2*delta_pow2
      d2decay_dn2_dT_3 = d2exponent_dn2_dT_3*decay_3 + decay_3*dexponent_dT_3*dexponent_dn2_3
      tau_pow7 = tau*tau_pow6
      tau_factor2_2 = -0.0218101212895_dp*tau_pow7
      tau_pow16 = tau_pow8*tau_pow8
      tau_pow12 = tau_pow6*tau_pow6
      tau_factor3 = 0.0243321665592_dp*tau_pow12 - 0.0374401334235_dp*tau_pow16
      polynomial_3 = delta_pow2*tau_factor2_2 + delta_pow3*tau_factor3
      d2exponent_dn2_dT_4 = -4.0_dp*d2delta_dn2_dT*delta_pow3 - 12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2
      exponent_4 = -delta_pow4
      decay_4 = exp(exponent_4)
      dexponent_dT_4 = -4.0_dp*ddelta_dT*delta_pow3
      dexponent_dn2_4 = -4.0_dp*ddelta_dn2*delta_pow3
      d2decay_dn2_dT_4 = d2exponent_dn2_dT_4*decay_4 + decay_4*dexponent_dT_4*dexponent_dn2_4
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
      d2exponent_dn2_dT_5 = -5.0_dp*d2delta_dn2_dT*delta_pow4 - 20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3
      exponent_5 = -delta_pow5
      decay_5 = exp(exponent_5)
      dexponent_dT_5 = -5.0_dp*ddelta_dT*delta_pow4
      dexponent_dn2_5 = -5.0_dp*ddelta_dn2*delta_pow4
      d2decay_dn2_dT_5 = d2exponent_dn2_dT_5*decay_5 + decay_5*dexponent_dT_5*dexponent_dn2_5
      tau_pow14 = tau_pow7*tau_pow7
      tau_pow28 = tau_pow14*tau_pow14
      tau_factor4_3 = 0.00559936517716_dp*tau_pow28
      polynomial_5 = delta_pow4*tau_factor4_3
      d2exponent_dn2_dT_6 = -6.0_dp*d2delta_dn2_dT*delta_pow5 - 30.0_dp*ddelta_dT*ddelta_dn2*delta_pow4
      exponent_6 = -delta_pow6
      decay_6 = exp(exponent_6)
      dexponent_dT_6 = -6.0_dp*ddelta_dT*delta_pow5
      dexponent_dn2_6 = -6.0_dp*ddelta_dn2*delta_pow5
      d2decay_dn2_dT_6 = d2exponent_dn2_dT_6*decay_6 + decay_6*dexponent_dT_6*dexponent_dn2_6
      tau_factor8_2 = -0.000303351180556_dp*tau_pow14
      polynomial_6 = delta_pow8*tau_factor8_2
      delta_offset = delta - 1.0_dp
      d2exponent_dn2_dT_7 = -50.0_dp*d2delta_dn2_dT*delta_offset - 50.0_dp*ddelta_dT*ddelta_dn2
      delta_offset_pow2 = delta_offset*delta_offset
      exponent_7 = -25.0_dp*delta_offset_pow2
      decay_7 = exp(exponent_7)
      dexponent_dT_7 = -50.0_dp*ddelta_dT*delta_offset
      dexponent_dn2_7 = -50.0_dp*ddelta_dn2*delta_offset
      d2decay_dn2_dT_7 = d2exponent_dn2_dT_7*decay_7 + decay_7*dexponent_dT_7*dexponent_dn2_7
      tau_offset = tau - 1.19_dp
      tau_offset_pow2 = tau_offset*tau_offset
      bell = exp(-300.0_dp*tau_offset_pow2)
      tau_offset_2 = tau - 1.16_dp
      tau_offset_pow2_2 = tau_offset_2*tau_offset_2
      bell_2 = exp(-325.0_dp*tau_offset_pow2_2)
      tau_factor2_3 = 26641.5691493_dp*bell - 213.654886883_dp*bell_2*tau - 24027.2122046_dp*bell*tau
      polynomial_7 = delta_pow2*tau_factor2_3
      d2exponent_dn2_dT_8 = -30.0_dp*d2delta_dn2_dT*delta_offset - 30.0_dp*ddelta_dT*ddelta_dn2
      exponent_8 = -15.0_dp*delta_offset_pow2
      decay_8 = exp(exponent_8)
      dexponent_dT_8 = -30.0_dp*ddelta_dT*delta_offset
      dexponent_dn2_8 = -30.0_dp*ddelta_dn2*delta_offset
      d2decay_dn2_dT_8 = d2exponent_dn2_dT_8*decay_8 + decay_8*dexponent_dT_8*dexponent_dn2_8
      tau_offset_3 = tau - 1.25_dp
      tau_offset_pow2_3 = tau_offset_3*tau_offset_3
      bell_3 = exp(-275.0_dp*tau_offset_pow2_3)
      tau_factor3_2 = -283.41603424_dp*bell_3*tau_pow3
      polynomial_8 = delta_pow3*tau_factor3_2
      d2exponent_dn2_dT_9 = -40.0_dp*d2delta_dn2_dT*delta_offset - 40.0_dp*ddelta_dT*ddelta_dn2
      exponent_9 = -20.0_dp*delta_offset_pow2
      decay_9 = exp(exponent_9)
      dexponent_dT_9 = -40.0_dp*ddelta_dT*delta_offset
      dexponent_dn2_9 = -40.0_dp*ddelta_dn2*delta_offset
      d2decay_dn2_dT_9 = d2exponent_dn2_dT_9*decay_9 + decay_9*dexponent_dT_9*dexponent_dn2_9
      tau_offset_4 = tau - 1.22_dp
      tau_offset_pow2_4 = tau_offset_4*tau_offset_4
      bell_4 = exp(-275.0_dp*tau_offset_pow2_4)
      tau_factor3_3 = 212.472844002_dp*bell_4*tau_pow3
      polynomial_9 = delta_pow3*tau_factor3_3
      beta_T = BETA_T_OF(gas)
      T_cross = T_CROSS_OF(gas)
      dT_reducing_dn2 = 2.0_dp*T_cross/beta_T - 608.2564_dp
      d2tau_dn2_dT = -T_powm2*dT_reducing_dn2
      dtau_dT = -304.1282_dp*T_powm2
      dtau_dn2 = dT_reducing_dn2*inverse_T
      inverse_tau = 1.0_dp/tau
      tau_powm0p5 = inverse_tau*sqrt_tau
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
      dtau_factor1_dn2 = 3.24884423148_dp*dtau_dn2*sqrt_tau
      dtau_factor1_dT = 3.24884423148_dp*dtau_dT*sqrt_tau
      dtau_factor2_dn2 = 2.376260266455_dp*dtau_dn2*sqrt_tau
      dtau_factor2_dT = 2.376260266455_dp*dtau_dT*sqrt_tau
      dtau_factor4_dn2 = -0.5783176351375_dp*dtau_dn2*tau_pow1p5
      dtau_factor4_dT = -0.5783176351375_dp*dtau_dT*tau_pow1p5
      dtau_factor5_dn2 = 0.978932318188_dp*dtau_dn2*tau - 0.830537058081_dp*dtau_dn2*sqrt_tau
      dtau_factor5_dT = 0.978932318188_dp*dtau_dT*tau - 0.830537058081_dp*dtau_dT*sqrt_tau
      dtau_factor6_dn2 = 0.0624947905017_dp*dtau_dn2 - 0.243517204504_dp*dtau_dn2*tau
      dtau_factor6_dT = 0.0624947905017_dp*dtau_dT - 0.243517204504_dp*dtau_dT*tau
      d2polynomial_dn2_dT = d2delta_dn2_dT*tau_factor1 + d2tau_factor1_dn2_dT*delta + &
          d2tau_factor2_dn2_dT*delta_pow2 + d2tau_factor4_dn2_dT*delta_pow4 + d2tau_factor5_dn2_dT*delta_pow5 &
          + d2tau_factor6_dn2_dT*delta_pow6 + ddelta_dT*dtau_factor1_dn2 + ddelta_dn2*dtau_factor1_dT + &
          2.0_dp*d2delta_dn2_dT*delta*tau_factor2 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2 + &
          2.0_dp*ddelta_dT*delta*dtau_factor2_dn2 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT + &
          4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2 + &
          4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT + 5.0_dp*d2delta_dn2_dT*delta_pow4*tau_factor5 + &
          5.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dn2 + 5.0_dp*ddelta_dn2*delta_pow4*dtau_factor5_dT + &
          6.0_dp*d2delta_dn2_dT*delta_pow5*tau_factor6 + 6.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dn2 + &
          6.0_dp*ddelta_dn2*delta_pow5*dtau_factor6_dT + 12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4 &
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
      dtau_factor1_dn2_2 = -1.111670558103_dp*dtau_dn2*tau_pow2 - 0.1006552782024_dp*dtau_dn2*tau_pow5
      dtau_factor1_dT_2 = -1.111670558103_dp*dtau_dT*tau_pow2 - 0.1006552782024_dp*dtau_dT*tau_pow5
      dtau_factor4_dn2_2 = 0.2849023141624_dp*dtau_dn2*tau_pow7 - 0.35882209914_dp*dtau_dn2*tau_pow2 - &
          0.2737161750528_dp*dtau_dn2*tau_pow5
      dtau_factor4_dT_2 = 0.2849023141624_dp*dtau_dT*tau_pow7 - 0.35882209914_dp*dtau_dT*tau_pow2 - &
          0.2737161750528_dp*dtau_dT*tau_pow5
      dtau_factor7_dn2 = -0.04465663627926_dp*dtau_dn2*tau_pow5
      dtau_factor7_dT = -0.04465663627926_dp*dtau_dT*tau_pow5
      d2polynomial_dn2_dT_2 = d2delta_dn2_dT*tau_factor1_2 + d2tau_factor1_dn2_dT_2*delta + &
          d2tau_factor4_dn2_dT_2*delta_pow4 + d2tau_factor7_dn2_dT*delta_pow7 + ddelta_dT*dtau_factor1_dn2_2 &
          + ddelta_dn2*dtau_factor1_dT_2 - 0.01391656392192_dp*d2delta_dn2_dT*delta_pow7 + &
          4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4_2 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2_2 + &
          4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_2 + 7.0_dp*d2delta_dn2_dT*delta_pow6*tau_factor7 + &
          7.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dn2 + 7.0_dp*ddelta_dn2*delta_pow6*dtau_factor7_dT - &
          0.09741594745344_dp*ddelta_dT*ddelta_dn2*delta_pow6 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_2 + &
          42.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7
      d2tau_factor2_dn2_dT_2 = -0.1526708490265_dp*d2tau_dn2_dT*tau_pow6 - &
          0.916025094159_dp*dtau_dT*dtau_dn2*tau_pow5
      tau_pow15 = tau*tau_pow14
      d2tau_factor3_dn2_dT = 0.2919859987104_dp*d2tau_dn2_dT*tau_pow11 - &
          0.599042134776_dp*d2tau_dn2_dT*tau_pow15 - 8.98563202164_dp*dtau_dT*dtau_dn2*tau_pow14 + &
          3.2118459858144_dp*dtau_dT*dtau_dn2*tau_pow10
      dtau_factor2_dn2_2 = -0.1526708490265_dp*dtau_dn2*tau_pow6
      dtau_factor2_dT_2 = -0.1526708490265_dp*dtau_dT*tau_pow6
      dtau_factor3_dn2 = 0.2919859987104_dp*dtau_dn2*tau_pow11 - 0.599042134776_dp*dtau_dn2*tau_pow15
      dtau_factor3_dT = 0.2919859987104_dp*dtau_dT*tau_pow11 - 0.599042134776_dp*dtau_dT*tau_pow15
      d2polynomial_dn2_dT_3 = d2tau_factor2_dn2_dT_2*delta_pow2 + d2tau_factor3_dn2_dT*delta_pow3 + &
          2.0_dp*d2delta_dn2_dT*delta*tau_factor2_2 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_2 + &
          2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_2 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_2 + &
          3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2 + &
          3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3
      d2tau_factor10_dn2_dT = -0.000679170380528_dp*d2tau_dn2_dT*tau - 0.000679170380528_dp*dtau_dT*dtau_dn2
      tau_pow23 = tau*tau_pow22
      tau_pow20 = tau_pow10*tau_pow10
      tau_pow21 = tau*tau_pow20
      d2tau_factor5_dn2_dT_2 = 3.154517466518_dp*d2tau_dn2_dT*tau_pow21 - &
          3.238072579992_dp*d2tau_dn2_dT*tau_pow23 - 74.475669339816_dp*dtau_dT*dtau_dn2*tau_pow22 + &
          66.244866796878_dp*dtau_dT*dtau_dn2*tau_pow20
      d2tau_factor6_dn2_dT_2 = -0.370419600856_dp*d2tau_dn2_dT*tau_pow15 - &
          5.55629401284_dp*dtau_dT*dtau_dn2*tau_pow14
      d2tau_factor7_dn2_dT_2 = 0.2967150118296_dp*d2tau_dn2_dT*tau_pow23 + &
          6.8244452720808_dp*dtau_dT*dtau_dn2*tau_pow22
      d2tau_factor8_dn2_dT = 0.01684665757832_dp*d2tau_dn2_dT*tau_pow7 + &
          0.11792660304824_dp*dtau_dT*dtau_dn2*tau_pow6
      dtau_factor5_dn2_2 = 3.154517466518_dp*dtau_dn2*tau_pow21 - 3.238072579992_dp*dtau_dn2*tau_pow23
      dtau_factor5_dT_2 = 3.154517466518_dp*dtau_dT*tau_pow21 - 3.238072579992_dp*dtau_dT*tau_pow23
      dtau_factor6_dn2_2 = -0.370419600856_dp*dtau_dn2*tau_pow15
      dtau_factor6_dT_2 = -0.370419600856_dp*dtau_dT*tau_pow15
      dtau_factor7_dn2_2 = 0.2967150118296_dp*dtau_dn2*tau_pow23
      dtau_factor7_dT_2 = 0.2967150118296_dp*dtau_dT*tau_pow23
      dtau_factor8_dn2 = 0.01684665757832_dp*dtau_dn2*tau_pow7
      dtau_factor8_dT = 0.01684665757832_dp*dtau_dT*tau_pow7
      delta_pow9 = delta*delta_pow8
      dtau_factor10_dn2 = -0.000679170380528_dp*dtau_dn2*tau
      dtau_factor10_dT = -0.000679170380528_dp*dtau_dT*tau
      d2polynomial_dn2_dT_4 = d2tau_factor10_dn2_dT*delta_pow10 + d2tau_factor5_dn2_dT_2*delta_pow5 + &
          d2tau_factor6_dn2_dT_2*delta_pow6 + d2tau_factor7_dn2_dT_2*delta_pow7 + &
          d2tau_factor8_dn2_dT*delta_pow8 + 5.0_dp*d2delta_dn2_dT*delta_pow4*tau_factor5_2 + &
          5.0_dp*ddelta_dT*delta_pow4*dtau_factor5_dn2_2 + 5.0_dp*ddelta_dn2*delta_pow4*dtau_factor5_dT_2 + &
          6.0_dp*d2delta_dn2_dT*delta_pow5*tau_factor6_2 + 6.0_dp*ddelta_dT*delta_pow5*dtau_factor6_dn2_2 + &
          6.0_dp*ddelta_dn2*delta_pow5*dtau_factor6_dT_2 + 7.0_dp*d2delta_dn2_dT*delta_pow6*tau_factor7_2 + &
          7.0_dp*ddelta_dT*delta_pow6*dtau_factor7_dn2_2 + 7.0_dp*ddelta_dn2*delta_pow6*dtau_factor7_dT_2 + &
          8.0_dp*d2delta_dn2_dT*delta_pow7*tau_factor8 + 8.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dn2 + &
          8.0_dp*ddelta_dn2*delta_pow7*dtau_factor8_dT + 10.0_dp*d2delta_dn2_dT*delta_pow9*tau_factor10 + &
          10.0_dp*ddelta_dT*delta_pow9*dtau_factor10_dn2 + 10.0_dp*ddelta_dn2*delta_pow9*dtau_factor10_dT + &
          20.0_dp*ddelta_dT*ddelta_dn2*delta_pow3*tau_factor5_2 + &
          30.0_dp*ddelta_dT*ddelta_dn2*delta_pow4*tau_factor6_2 + &
          42.0_dp*ddelta_dT*ddelta_dn2*delta_pow5*tau_factor7_2 + &
          56.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8 + &
          90.0_dp*ddelta_dT*ddelta_dn2*delta_pow8*tau_factor10
      tau_pow13 = tau*tau_pow12
      tau_pow26 = tau_pow13*tau_pow13
      tau_pow27 = tau*tau_pow26
      d2tau_factor4_dn2_dT_3 = 0.15678222496048_dp*d2tau_dn2_dT*tau_pow27 + &
          4.23312007393296_dp*dtau_dT*dtau_dn2*tau_pow26
      dtau_factor4_dn2_3 = 0.15678222496048_dp*dtau_dn2*tau_pow27
      dtau_factor4_dT_3 = 0.15678222496048_dp*dtau_dT*tau_pow27
      d2polynomial_dn2_dT_5 = d2tau_factor4_dn2_dT_3*delta_pow4 + &
          4.0_dp*d2delta_dn2_dT*delta_pow3*tau_factor4_3 + 4.0_dp*ddelta_dT*delta_pow3*dtau_factor4_dn2_3 + &
          4.0_dp*ddelta_dn2*delta_pow3*dtau_factor4_dT_3 + &
          12.0_dp*ddelta_dT*ddelta_dn2*delta_pow2*tau_factor4_3
      d2tau_factor8_dn2_dT_2 = -0.004246916527784_dp*d2tau_dn2_dT*tau_pow13 - &
          0.055209914861192_dp*dtau_dT*dtau_dn2*tau_pow12
      dtau_factor8_dn2_2 = -0.004246916527784_dp*dtau_dn2*tau_pow13
      dtau_factor8_dT_2 = -0.004246916527784_dp*dtau_dT*tau_pow13
      d2polynomial_dn2_dT_6 = d2tau_factor8_dn2_dT_2*delta_pow8 + &
          8.0_dp*d2delta_dn2_dT*delta_pow7*tau_factor8_2 + 8.0_dp*ddelta_dT*delta_pow7*dtau_factor8_dn2_2 + &
          8.0_dp*ddelta_dn2*delta_pow7*dtau_factor8_dT_2 + &
          56.0_dp*ddelta_dT*ddelta_dn2*delta_pow6*tau_factor8_2
      d2bell_dn2_dT = 360000.0_dp*bell*dtau_dT*dtau_dn2*tau_offset_pow2 - &
          600.0_dp*bell*d2tau_dn2_dT*tau_offset - 600.0_dp*bell*dtau_dT*dtau_dn2
      d2bell_dn2_dT_2 = 422500.0_dp*bell_2*dtau_dT*dtau_dn2*tau_offset_pow2_2 - &
          650.0_dp*bell_2*d2tau_dn2_dT*tau_offset_2 - 650.0_dp*bell_2*dtau_dT*dtau_dn2
      dbell_dT = -650.0_dp*bell_2*dtau_dT*tau_offset_2
      dbell_dn2 = -650.0_dp*bell_2*dtau_dn2*tau_offset_2
      dbell_dT_2 = -600.0_dp*bell*dtau_dT*tau_offset
      dbell_dn2_2 = -600.0_dp*bell*dtau_dn2*tau_offset
      d2tau_factor2_dn2_dT_3 = 26641.5691493_dp*d2bell_dn2_dT - 213.654886883_dp*bell_2*d2tau_dn2_dT - &
          213.654886883_dp*d2bell_dn2_dT_2*tau - 213.654886883_dp*dbell_dT*dtau_dn2 - &
          213.654886883_dp*dbell_dn2*dtau_dT - 24027.2122046_dp*bell*d2tau_dn2_dT - &
          24027.2122046_dp*d2bell_dn2_dT*tau - 24027.2122046_dp*dbell_dT_2*dtau_dn2 - &
          24027.2122046_dp*dbell_dn2_2*dtau_dT
      dtau_factor2_dn2_3 = 26641.5691493_dp*dbell_dn2_2 - 213.654886883_dp*bell_2*dtau_dn2 - &
          213.654886883_dp*dbell_dn2*tau - 24027.2122046_dp*bell*dtau_dn2 - 24027.2122046_dp*dbell_dn2_2*tau
      dtau_factor2_dT_3 = 26641.5691493_dp*dbell_dT_2 - 213.654886883_dp*bell_2*dtau_dT - &
          213.654886883_dp*dbell_dT*tau - 24027.2122046_dp*bell*dtau_dT - 24027.2122046_dp*dbell_dT_2*tau
      d2polynomial_dn2_dT_7 = d2tau_factor2_dn2_dT_3*delta_pow2 + 2.0_dp*d2delta_dn2_dT*delta*tau_factor2_3 + &
          2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_3 + 2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_3 + &
          2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_3
      d2bell_dn2_dT_3 = 302500.0_dp*bell_3*dtau_dT*dtau_dn2*tau_offset_pow2_3 - &
          550.0_dp*bell_3*d2tau_dn2_dT*tau_offset_3 - 550.0_dp*bell_3*dtau_dT*dtau_dn2
      dbell_dT_3 = -550.0_dp*bell_3*dtau_dT*tau_offset_3
      dbell_dn2_3 = -550.0_dp*bell_3*dtau_dn2*tau_offset_3
      d2tau_factor3_dn2_dT_2 = -283.41603424_dp*d2bell_dn2_dT_3*tau_pow3 - &
          850.24810272_dp*bell_3*d2tau_dn2_dT*tau_pow2 - 850.24810272_dp*dbell_dT_3*dtau_dn2*tau_pow2 - &
          850.24810272_dp*dbell_dn2_3*dtau_dT*tau_pow2 - 1700.49620544_dp*bell_3*dtau_dT*dtau_dn2*tau
      dtau_factor3_dn2_2 = -283.41603424_dp*dbell_dn2_3*tau_pow3 - 850.24810272_dp*bell_3*dtau_dn2*tau_pow2
      dtau_factor3_dT_2 = -283.41603424_dp*dbell_dT_3*tau_pow3 - 850.24810272_dp*bell_3*dtau_dT*tau_pow2
      d2polynomial_dn2_dT_8 = d2tau_factor3_dn2_dT_2*delta_pow3 + &
          3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_2 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_2 + &
          3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_2 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_2
      d2bell_dn2_dT_4 = 302500.0_dp*bell_4*dtau_dT*dtau_dn2*tau_offset_pow2_4 - &
          550.0_dp*bell_4*d2tau_dn2_dT*tau_offset_4 - 550.0_dp*bell_4*dtau_dT*dtau_dn2
      dbell_dT_4 = -550.0_dp*bell_4*dtau_dT*tau_offset_4
      dbell_dn2_4 = -550.0_dp*bell_4*dtau_dn2*tau_offset_4
      d2tau_factor3_dn2_dT_3 = 212.472844002_dp*d2bell_dn2_dT_4*tau_pow3 + &
          637.418532006_dp*bell_4*d2tau_dn2_dT*tau_pow2 + 637.418532006_dp*dbell_dT_4*dtau_dn2*tau_pow2 + &
          637.418532006_dp*dbell_dn2_4*dtau_dT*tau_pow2 + 1274.837064012_dp*bell_4*dtau_dT*dtau_dn2*tau
      dtau_factor3_dn2_3 = 212.472844002_dp*dbell_dn2_4*tau_pow3 + 637.418532006_dp*bell_4*dtau_dn2*tau_pow2
      dtau_factor3_dT_3 = 212.472844002_dp*dbell_dT_4*tau_pow3 + 637.418532006_dp*bell_4*dtau_dT*tau_pow2
      d2polynomial_dn2_dT_9 = d2tau_factor3_dn2_dT_3*delta_pow3 + &
          3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_3 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_3 + &
          3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_3 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_3
      ddecay_dT = decay*dexponent_dT
      dpolynomial_dn2 = ddelta_dn2*tau_factor1 + delta*dtau_factor1_dn2 + delta_pow2*dtau_factor2_dn2 + &
          delta_pow4*dtau_factor4_dn2 + delta_pow5*dtau_factor5_dn2 + delta_pow6*dtau_factor6_dn2 + &
          2.0_dp*ddelta_dn2*delta*tau_factor2 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4 + &
          5.0_dp*ddelta_dn2*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6
      ddecay_dT_2 = decay_2*dexponent_dT_2
      dpolynomial_dn2_2 = ddelta_dn2*tau_factor1_2 + delta*dtau_factor1_dn2_2 + delta_pow4*dtau_factor4_dn2_2 &
          + delta_pow7*dtau_factor7_dn2 - 0.01391656392192_dp*ddelta_dn2*delta_pow7 + &
          4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_2 + 7.0_dp*ddelta_dn2*delta_pow6*tau_factor7
      ddecay_dT_3 = decay_3*dexponent_dT_3
      dpolynomial_dn2_3 = delta_pow2*dtau_factor2_dn2_2 + delta_pow3*dtau_factor3_dn2 + &
          2.0_dp*ddelta_dn2*delta*tau_factor2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3
      ddecay_dT_4 = decay_4*dexponent_dT_4
      dpolynomial_dn2_4 = delta_pow10*dtau_factor10_dn2 + delta_pow5*dtau_factor5_dn2_2 + &
          delta_pow6*dtau_factor6_dn2_2 + delta_pow7*dtau_factor7_dn2_2 + delta_pow8*dtau_factor8_dn2 + &
          5.0_dp*ddelta_dn2*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dn2*delta_pow5*tau_factor6_2 + &
          7.0_dp*ddelta_dn2*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8 + &
          10.0_dp*ddelta_dn2*delta_pow9*tau_factor10
      ddecay_dT_5 = decay_5*dexponent_dT_5
      dpolynomial_dn2_5 = delta_pow4*dtau_factor4_dn2_3 + 4.0_dp*ddelta_dn2*delta_pow3*tau_factor4_3
      ddecay_dT_6 = decay_6*dexponent_dT_6
      dpolynomial_dn2_6 = delta_pow8*dtau_factor8_dn2_2 + 8.0_dp*ddelta_dn2*delta_pow7*tau_factor8_2
      ddecay_dT_7 = decay_7*dexponent_dT_7
      dpolynomial_dn2_7 = delta_pow2*dtau_factor2_dn2_3 + 2.0_dp*ddelta_dn2*delta*tau_factor2_3
      ddecay_dT_8 = decay_8*dexponent_dT_8
      dpolynomial_dn2_8 = delta_pow3*dtau_factor3_dn2_2 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_2
      ddecay_dT_9 = decay_9*dexponent_dT_9
      dpolynomial_dn2_9 = delta_pow3*dtau_factor3_dn2_3 + 3.0_dp*ddelta_dn2*delta_pow2*tau_factor3_3
      ddecay_dn2 = decay*dexponent_dn2
      dpolynomial_dT = ddelta_dT*tau_factor1 + delta*dtau_factor1_dT + delta_pow2*dtau_factor2_dT + &
          delta_pow4*dtau_factor4_dT + delta_pow5*dtau_factor5_dT + delta_pow6*dtau_factor6_dT + &
          2.0_dp*ddelta_dT*delta*tau_factor2 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4 + &
          5.0_dp*ddelta_dT*delta_pow4*tau_factor5 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6
      ddecay_dn2_2 = decay_2*dexponent_dn2_2
      dpolynomial_dT_2 = ddelta_dT*tau_factor1_2 + delta*dtau_factor1_dT_2 + delta_pow4*dtau_factor4_dT_2 + &
          delta_pow7*dtau_factor7_dT - 0.01391656392192_dp*ddelta_dT*delta_pow7 + &
          4.0_dp*ddelta_dT*delta_pow3*tau_factor4_2 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7
      ddecay_dn2_3 = decay_3*dexponent_dn2_3
      dpolynomial_dT_3 = delta_pow2*dtau_factor2_dT_2 + delta_pow3*dtau_factor3_dT + &
          2.0_dp*ddelta_dT*delta*tau_factor2_2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3
      ddecay_dn2_4 = decay_4*dexponent_dn2_4
      dpolynomial_dT_4 = delta_pow10*dtau_factor10_dT + delta_pow5*dtau_factor5_dT_2 + &
          delta_pow6*dtau_factor6_dT_2 + delta_pow7*dtau_factor7_dT_2 + delta_pow8*dtau_factor8_dT + &
          5.0_dp*ddelta_dT*delta_pow4*tau_factor5_2 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_2 + &
          7.0_dp*ddelta_dT*delta_pow6*tau_factor7_2 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8 + &
          10.0_dp*ddelta_dT*delta_pow9*tau_factor10
      ddecay_dn2_5 = decay_5*dexponent_dn2_5
      dpolynomial_dT_5 = delta_pow4*dtau_factor4_dT_3 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_3
      ddecay_dn2_6 = decay_6*dexponent_dn2_6
      dpolynomial_dT_6 = delta_pow8*dtau_factor8_dT_2 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_2
      ddecay_dn2_7 = decay_7*dexponent_dn2_7
      dpolynomial_dT_7 = delta_pow2*dtau_factor2_dT_3 + 2.0_dp*ddelta_dT*delta*tau_factor2_3
      ddecay_dn2_8 = decay_8*dexponent_dn2_8
      dpolynomial_dT_8 = delta_pow3*dtau_factor3_dT_2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_2
      ddecay_dn2_9 = decay_9*dexponent_dn2_9
      dpolynomial_dT_9 = delta_pow3*dtau_factor3_dT_3 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_3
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
        d2psi_tau_dn2_dT = 302500.0_dp*dtau_dT*dtau_dn2*psi_tau*tau_offset_pow2_5 - &
            550.0_dp*d2tau_dn2_dT*psi_tau*tau_offset_5 - 550.0_dp*dtau_dT*dtau_dn2*psi_tau
        d2square_dn2_dT = 2.0_dp*d2delta_dn2_dT*delta_offset + 2.0_dp*ddelta_dT*ddelta_dn2
        dsquare_dT = 2.0_dp*ddelta_dT*delta_offset
        dsquare_dn2 = 2.0_dp*ddelta_dn2*delta_offset
        d2decay_dn2_dT_10 = 100.0_dp*decay_10*dsquare_dT*dsquare_dn2 - 10.0_dp*d2square_dn2_dT*decay_10
        ddecay_dT_10 = -10.0_dp*decay_10*dsquare_dT
        ddecay_dn2_10 = -10.0_dp*decay_10*dsquare_dn2
        d2psi_delta_dn2_dT = d2decay_dn2_dT_10*delta + d2delta_dn2_dT*decay_10 + ddecay_dT_10*ddelta_dn2 + &
            ddecay_dn2_10*ddelta_dT
        inverse_Delta = 1.0_dp/Delta_2
        Delta_powm0p125 = Delta_pow0p875*inverse_Delta
        square_pow2p5 = sqrt_square*square_pow2
        square_pow1p5 = sqrt_square*square
        inverse_square = 1.0_dp/square
        square_powm0p3333 = inverse_square*square_pow0p6667
        d2theta_dn2_dT = 1.1666666666666667_dp*d2square_dn2_dT*square_pow0p6667 - d2tau_dn2_dT + &
            0.7777777777777778_dp*dsquare_dT*dsquare_dn2*square_powm0p3333
        factors = 2.0_dp*d2theta_dn2_dT*theta
        dtheta_dT = 1.1666666666666667_dp*dsquare_dT*square_pow0p6667 - dtau_dT
        dtheta_dn2 = 1.1666666666666667_dp*dsquare_dn2*square_pow0p6667 - dtau_dn2
        factors_2 = 2.0_dp*dtheta_dT*dtheta_dn2
        d2Delta_dn2_dT_2 = 1.05_dp*d2square_dn2_dT*square_pow2p5 + &
            2.625_dp*dsquare_dT*dsquare_dn2*square_pow1p5 + factors + factors_2
        Delta_powm2 = inverse_Delta*inverse_Delta
        Delta_powm1p125 = Delta_pow0p875*Delta_powm2
        factors_3 = 2.0_dp*dtheta_dT*theta
        dDelta_dT_2 = 1.05_dp*dsquare_dT*square_pow2p5 + factors_3
        factors_4 = 2.0_dp*dtheta_dn2*theta
        dDelta_dn2_2 = 1.05_dp*dsquare_dn2*square_pow2p5 + factors_4
        d2Delta_b_dn2_dT = 0.875_dp*Delta_powm0p125*d2Delta_dn2_dT_2 - &
            0.109375_dp*Delta_powm1p125*dDelta_dT_2*dDelta_dn2_2
        dDelta_b_dT = 0.875_dp*Delta_powm0p125*dDelta_dT_2
        dpsi_delta_dn2 = ddecay_dn2_10*delta + ddelta_dn2*decay_10
        dDelta_b_dn2 = 0.875_dp*Delta_powm0p125*dDelta_dn2_2
        dpsi_delta_dT = ddecay_dT_10*delta + ddelta_dT*decay_10
        d2critical_term_dn2_dT = Delta_pow0p875*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT*psi_delta + &
            dDelta_b_dT*dpsi_delta_dn2 + dDelta_b_dn2*dpsi_delta_dT
        dcritical_term_dT = Delta_pow0p875*dpsi_delta_dT + dDelta_b_dT*psi_delta
        dpsi_tau_dn2 = -550.0_dp*dtau_dn2*psi_tau*tau_offset_5
        dcritical_term_dn2 = Delta_pow0p875*dpsi_delta_dn2 + dDelta_b_dn2*psi_delta
        dpsi_tau_dT = -550.0_dp*dtau_dT*psi_tau*tau_offset_5
        Delta_3 = square_pow3 + theta_pow2
        sqrt_Delta_2 = sqrt(Delta_3)
        Delta_pow0p25_2 = sqrt(sqrt_Delta_2)
        Delta_pow0p125_2 = sqrt(Delta_pow0p25_2)
        Delta_pow0p75_2 = Delta_pow0p25_2*sqrt_Delta_2
        Delta_pow0p875_2 = Delta_pow0p125_2*Delta_pow0p75_2
        decay_11 = exp(-12.5_dp*square)
        psi_delta_2 = decay_11*delta
        critical_term_2 = Delta_pow0p875_2*psi_delta_2
        d2decay_dn2_dT_11 = 156.25_dp*decay_11*dsquare_dT*dsquare_dn2 - 12.5_dp*d2square_dn2_dT*decay_11
        ddecay_dT_11 = -12.5_dp*decay_11*dsquare_dT
        ddecay_dn2_11 = -12.5_dp*decay_11*dsquare_dn2
        d2psi_delta_dn2_dT_2 = d2decay_dn2_dT_11*delta + d2delta_dn2_dT*decay_11 + ddecay_dT_11*ddelta_dn2 + &
            ddecay_dn2_11*ddelta_dT
        inverse_Delta_2 = 1.0_dp/Delta_3
        Delta_powm0p125_2 = Delta_pow0p875_2*inverse_Delta_2
        d2Delta_dn2_dT_3 = 3.0_dp*d2square_dn2_dT*square_pow2 + 6.0_dp*dsquare_dT*dsquare_dn2*square + &
            factors + factors_2
        Delta_powm2_2 = inverse_Delta_2*inverse_Delta_2
        Delta_powm1p125_2 = Delta_pow0p875_2*Delta_powm2_2
        dDelta_dT_3 = 3.0_dp*dsquare_dT*square_pow2 + factors_3
        dDelta_dn2_3 = 3.0_dp*dsquare_dn2*square_pow2 + factors_4
        d2Delta_b_dn2_dT_2 = 0.875_dp*Delta_powm0p125_2*d2Delta_dn2_dT_3 - &
            0.109375_dp*Delta_powm1p125_2*dDelta_dT_3*dDelta_dn2_3
        dDelta_b_dT_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dT_3
        dpsi_delta_dn2_2 = ddecay_dn2_11*delta + ddelta_dn2*decay_11
        dDelta_b_dn2_2 = 0.875_dp*Delta_powm0p125_2*dDelta_dn2_3
        dpsi_delta_dT_2 = ddecay_dT_11*delta + ddelta_dT*decay_11
        d2critical_term_dn2_dT_2 = Delta_pow0p875_2*d2psi_delta_dn2_dT_2 + d2Delta_b_dn2_dT_2*psi_delta_2 + &
            dDelta_b_dT_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*dpsi_delta_dT_2
        dcritical_term_dT_2 = Delta_pow0p875_2*dpsi_delta_dT_2 + dDelta_b_dT_2*psi_delta_2
        dcritical_term_dn2_2 = Delta_pow0p875_2*dpsi_delta_dn2_2 + dDelta_b_dn2_2*psi_delta_2
        ln_Delta = log(Delta_2)
        Delta_pow0p925 = exp(0.925_dp*ln_Delta)
        critical_term_3 = Delta_pow0p925*psi_delta
        Delta_powm0p075 = Delta_pow0p925*inverse_Delta
        Delta_powm1p075 = Delta_pow0p925*Delta_powm2
        d2Delta_b_dn2_dT_3 = 0.925_dp*Delta_powm0p075*d2Delta_dn2_dT_2 - &
            0.069375_dp*Delta_powm1p075*dDelta_dT_2*dDelta_dn2_2
        dDelta_b_dT_3 = 0.925_dp*Delta_powm0p075*dDelta_dT_2
        dDelta_b_dn2_3 = 0.925_dp*Delta_powm0p075*dDelta_dn2_2
        d2critical_term_dn2_dT_3 = Delta_pow0p925*d2psi_delta_dn2_dT + d2Delta_b_dn2_dT_3*psi_delta + &
            dDelta_b_dT_3*dpsi_delta_dn2 + dDelta_b_dn2_3*dpsi_delta_dT
        dcritical_term_dT_3 = Delta_pow0p925*dpsi_delta_dT + dDelta_b_dT_3*psi_delta
        dcritical_term_dn2_3 = Delta_pow0p925*dpsi_delta_dn2 + dDelta_b_dn2_3*psi_delta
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
      else
        d2critical_terms_dn2_dT = 0.0_dp
      end if
      tau_pow0p25 = sqrt(sqrt_tau)
      tau_pow0p75 = sqrt_tau*tau_pow0p25
      tau_factor1_3 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
          2.93854759427_dp*tau_pow0p75
      tau_powm0p25 = inverse_tau*tau_pow0p75
      tau_powm2 = inverse_tau*inverse_tau
      tau_powm1p25 = tau_pow0p75*tau_powm2
      d2tau_factor1_dn2_dT_3 = 2.2039106957025_dp*d2tau_dn2_dT*tau_powm0p25 - 5.5867188535_dp*d2tau_dn2_dT - &
          1.53506399185_dp*d2tau_dn2_dT*tau - 1.53506399185_dp*dtau_dT*dtau_dn2 - &
          0.550977673925625_dp*dtau_dT*dtau_dn2*tau_powm1p25
      d2tau_factor2_dn2_dT_4 = 0.237967541853_dp*d2tau_dn2_dT*tau_powm0p25 + &
          1.096066317956_dp*d2tau_dn2_dT*tau + 1.096066317956_dp*dtau_dT*dtau_dn2 - &
          0.05949188546325_dp*dtau_dT*dtau_dn2*tau_powm1p25
      d2tau_factor3_dn2_dT_4 = 0.09209558415225_dp*d2tau_dn2_dT*tau_powm0p25 - &
          0.0230238960380625_dp*dtau_dT*dtau_dn2*tau_powm1p25
      dtau_factor1_dn2_3 = 2.2039106957025_dp*dtau_dn2*tau_powm0p25 - 5.5867188535_dp*dtau_dn2 - &
          1.53506399185_dp*dtau_dn2*tau
      dtau_factor1_dT_3 = 2.2039106957025_dp*dtau_dT*tau_powm0p25 - 5.5867188535_dp*dtau_dT - &
          1.53506399185_dp*dtau_dT*tau
      tau_factor2_4 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
      dtau_factor2_dn2_4 = 0.237967541853_dp*dtau_dn2*tau_powm0p25 + 1.096066317956_dp*dtau_dn2*tau
      dtau_factor2_dT_4 = 0.237967541853_dp*dtau_dT*tau_powm0p25 + 1.096066317956_dp*dtau_dT*tau
      tau_factor3_4 = 0.122794112203_dp*tau_pow0p75
      dtau_factor3_dn2_4 = 0.09209558415225_dp*dtau_dn2*tau_powm0p25
      dtau_factor3_dT_4 = 0.09209558415225_dp*dtau_dT*tau_powm0p25
      d2polynomial_dn2_dT_10 = d2delta_dn2_dT*tau_factor1_3 + d2tau_factor1_dn2_dT_3*delta + &
          d2tau_factor2_dn2_dT_4*delta_pow2 + d2tau_factor3_dn2_dT_4*delta_pow3 + &
          ddelta_dT*dtau_factor1_dn2_3 + ddelta_dn2*dtau_factor1_dT_3 + &
          2.0_dp*d2delta_dn2_dT*delta*tau_factor2_4 + 2.0_dp*ddelta_dT*ddelta_dn2*tau_factor2_4 + &
          2.0_dp*ddelta_dT*delta*dtau_factor2_dn2_4 + 2.0_dp*ddelta_dn2*delta*dtau_factor2_dT_4 + &
          3.0_dp*d2delta_dn2_dT*delta_pow2*tau_factor3_4 + 3.0_dp*ddelta_dT*delta_pow2*dtau_factor3_dn2_4 + &
          3.0_dp*ddelta_dn2*delta_pow2*dtau_factor3_dT_4 + 6.0_dp*ddelta_dT*ddelta_dn2*delta*tau_factor3_4
      d2alpha_r_dn2_dT = d2decay_dn2_dT*polynomial + d2decay_dn2_dT_2*polynomial_2 + &
          d2decay_dn2_dT_3*polynomial_3 + d2decay_dn2_dT_4*polynomial_4 + d2decay_dn2_dT_5*polynomial_5 + &
          d2decay_dn2_dT_6*polynomial_6 + d2decay_dn2_dT_7*polynomial_7 + d2decay_dn2_dT_8*polynomial_8 + &
          d2decay_dn2_dT_9*polynomial_9 + d2polynomial_dn2_dT*decay + d2polynomial_dn2_dT_2*decay_2 + &
          d2polynomial_dn2_dT_3*decay_3 + d2polynomial_dn2_dT_4*decay_4 + d2polynomial_dn2_dT_5*decay_5 + &
          d2polynomial_dn2_dT_6*decay_6 + d2polynomial_dn2_dT_7*decay_7 + d2polynomial_dn2_dT_8*decay_8 + &
          d2polynomial_dn2_dT_9*decay_9 + ddecay_dT*dpolynomial_dn2 + ddecay_dT_2*dpolynomial_dn2_2 + &
          ddecay_dT_3*dpolynomial_dn2_3 + ddecay_dT_4*dpolynomial_dn2_4 + ddecay_dT_5*dpolynomial_dn2_5 + &
          ddecay_dT_6*dpolynomial_dn2_6 + ddecay_dT_7*dpolynomial_dn2_7 + ddecay_dT_8*dpolynomial_dn2_8 + &
          ddecay_dT_9*dpolynomial_dn2_9 + ddecay_dn2*dpolynomial_dT + ddecay_dn2_2*dpolynomial_dT_2 + &
          ddecay_dn2_3*dpolynomial_dT_3 + ddecay_dn2_4*dpolynomial_dT_4 + ddecay_dn2_5*dpolynomial_dT_5 + &
          ddecay_dn2_6*dpolynomial_dT_6 + ddecay_dn2_7*dpolynomial_dT_7 + ddecay_dn2_8*dpolynomial_dT_8 + &
          ddecay_dn2_9*dpolynomial_dT_9 + d2critical_terms_dn2_dT + d2polynomial_dn2_dT_10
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
        dtau_factor1_dT_4 = 0.282428736249_dp*dtau_dT*tau_powm0p5 - 1.2129000449025_dp*dtau_dT*tau_powm0p25 - &
            0.962790063766_dp*dtau_dT*tau
        dtau_factor3_dT_5 = 0.52643829548_dp*dtau_dT*tau_pow0p25 - 0.05668678078875_dp*dtau_dT*tau_pow2p5
        dtau_factor4_dT_4 = 0.172100994165_dp*dtau_dT
        dtau_factor6_dT_3 = 0.0504231916437_dp*dtau_dT*tau_pow2 + 0.003677244624665_dp*dtau_dT*tau_powm0p5
        tau_pow1p75 = tau*tau_pow0p75
        dtau_factor7_dT_3 = -0.037762474341075_dp*dtau_dT*tau_pow1p75
        dtau_factor8_dT_3 = 0.007610806985475_dp*dtau_dT*tau_pow1p5 + &
            0.00047660017489425_dp*dtau_dT*tau_powm0p25
        dpolynomial_dT_10 = ddelta_dT*tau_factor1_4 + delta*dtau_factor1_dT_4 + delta_pow3*dtau_factor3_dT_5 &
            + delta_pow4*dtau_factor4_dT_4 + delta_pow6*dtau_factor6_dT_3 + delta_pow7*dtau_factor7_dT_3 + &
            delta_pow8*dtau_factor8_dT_3 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_5 + &
            4.0_dp*ddelta_dT*delta_pow3*tau_factor4_4 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_3 + &
            7.0_dp*ddelta_dT*delta_pow6*tau_factor7_3 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_3
        dtau_factor1_dT_5 = -0.174304934418_dp*dtau_dT*tau_pow3
        dtau_factor2_dT_5 = -0.4339049335896_dp*dtau_dT*tau_pow5
        dtau_factor3_dT_6 = 0.2337865891632_dp*dtau_dT*tau_pow5
        dtau_factor4_dT_5 = -0.063660409173_dp*dtau_dT*tau_pow2
        dtau_factor5_dT_3 = 0.01226468944527_dp*dtau_dT*tau_pow2
        dtau_factor8_dT_4 = -0.0003311940107904_dp*dtau_dT*tau_pow5
        dpolynomial_dT_11 = ddelta_dT*tau_factor1_5 + delta*dtau_factor1_dT_5 + delta_pow2*dtau_factor2_dT_5 &
            + delta_pow3*dtau_factor3_dT_6 + delta_pow4*dtau_factor4_dT_5 + delta_pow5*dtau_factor5_dT_3 + &
            delta_pow8*dtau_factor8_dT_4 + 2.0_dp*ddelta_dT*delta*tau_factor2_5 + &
            3.0_dp*ddelta_dT*delta_pow2*tau_factor3_6 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_5 + &
            5.0_dp*ddelta_dT*delta_pow4*tau_factor5_3 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_4
        dtau_factor4_dT_6 = -0.7392267463664_dp*dtau_dT*tau_pow15
        dtau_factor5_dT_4 = 0.553238836812_dp*dtau_dT*tau_pow14 - 0.03303428876121_dp*dtau_dT*tau_pow10
        dtau_factor8_dT_5 = -0.0307028215464_dp*dtau_dT*tau_pow11
        dpolynomial_dT_12 = delta_pow4*dtau_factor4_dT_6 + delta_pow5*dtau_factor5_dT_4 + &
            delta_pow8*dtau_factor8_dT_5 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_6 + &
            5.0_dp*ddelta_dT*delta_pow4*tau_factor5_4 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_5
        dtau_factor3_dT_7 = 0.10762983174696_dp*dtau_dT*tau_pow11
        dtau_factor5_dT_5 = -0.0309059359245_dp*dtau_dT*tau_pow6
        dtau_factor6_dT_4 = 0.00534891699432_dp*dtau_dT*tau_pow3
        dtau_factor9_dT = 0.004237319871312_dp*dtau_dT*tau_pow15
        dpolynomial_dT_13 = delta_pow3*dtau_factor3_dT_7 + delta_pow5*dtau_factor5_dT_5 + &
            delta_pow6*dtau_factor6_dT_4 + delta_pow9*dtau_factor9_dT + &
            3.0_dp*ddelta_dT*delta_pow2*tau_factor3_7 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_5 + &
            6.0_dp*ddelta_dT*delta_pow5*tau_factor6_4 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9
        dtau_factor2_dT_6 = 2627.67566274_dp*dbell_dT_3*tau_pow3 + 7883.02698822_dp*bell_3*dtau_dT*tau_pow2
        dpolynomial_dT_14 = delta_pow2*dtau_factor2_dT_6 + 2.0_dp*ddelta_dT*delta*tau_factor2_6
        dbell_dT_5 = -600.0_dp*bell_5*dtau_dT*tau_offset_6
        dtau_factor3_dT_8 = 0.0167788306989_dp*dbell_dT_5*tau_pow2 + 0.0335576613978_dp*bell_5*dtau_dT*tau
        dpolynomial_dT_15 = delta_pow3*dtau_factor3_dT_8 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_8
        dtau_factor1_dT_6 = 19.6688194015_dp*dbell_dT - 20.911560073_dp*bell_2*dtau_dT - &
            20.911560073_dp*dbell_dT*tau
        dpolynomial_dT_16 = ddelta_dT*tau_factor1_6 + delta*dtau_factor1_dT_6
        tau_pow0p125 = sqrt(tau_pow0p25)
        tau_pow0p875 = tau_pow0p125*tau_pow0p75
        tau_factor1_7 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
        tau_powm0p125 = inverse_tau*tau_pow0p875
        tau_powm0p75 = inverse_tau*tau_pow0p25
        dtau_factor1_dT_7 = 0.23120089381875_dp*dtau_dT*tau_powm0p75 - &
            0.4308924282495_dp*dtau_dT*tau_powm0p125
        dtau_factor2_dT_7 = 0.330941668469_dp*dtau_dT*tau_powm0p5 - 1.68789818050875_dp*dtau_dT*tau_powm0p125
        tau_pow0p375 = tau_pow0p125*tau_pow0p25
        tau_powm0p625 = inverse_tau*tau_pow0p375
        dtau_factor3_dT_9 = 0.26245796818575_dp*dtau_dT*tau_powm0p25 - &
            0.0233425991110875_dp*dtau_dT*tau_powm0p625
        tau_factor2_7 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
        tau_factor3_9 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p375
        dpolynomial_dT_17 = ddelta_dT*tau_factor1_7 + delta*dtau_factor1_dT_7 + delta_pow2*dtau_factor2_dT_7 &
            + delta_pow3*dtau_factor3_dT_9 + 2.0_dp*ddelta_dT*delta*tau_factor2_7 + &
            3.0_dp*ddelta_dT*delta_pow2*tau_factor3_9
        dalpha_r_dT = ddecay_dT*polynomial_10 + ddecay_dT_2*polynomial_11 + ddecay_dT_3*polynomial_12 + &
            ddecay_dT_4*polynomial_13 + ddecay_dT_7*polynomial_14 + ddecay_dT_8*polynomial_15 + &
            ddecay_dT_9*polynomial_16 + decay*dpolynomial_dT_10 + decay_2*dpolynomial_dT_11 + &
            decay_3*dpolynomial_dT_12 + decay_4*dpolynomial_dT_13 + decay_7*dpolynomial_dT_14 + &
            decay_8*dpolynomial_dT_15 + decay_9*dpolynomial_dT_16 + dpolynomial_dT_17
        base = delta - 0.5_dp
        base_pow2 = base*base
        factors_5 = -0.25_dp*base_pow2
        exponent_10 = 0.375_dp - 0.75_dp*delta + factors_5
        decay_12 = exp(exponent_10)
        factors_6 = 2.0_dp*delta
        terms = factors_6 - 1.0_dp
        factors_7 = -0.25_dp*ddelta_dT*terms
        dexponent_dT_10 = factors_7 - 0.75_dp*ddelta_dT
        ddecay_dT_12 = decay_12*dexponent_dT_10
        ln_tau = log(tau)
        tau_pow0p2 = exp(0.2_dp*ln_tau)
        tau_pow3p2 = tau_pow0p2*tau_pow3
        tau_factor1_8 = -1.137403208227_dp*tau_pow3p2
        polynomial_17 = delta*tau_factor1_8
        exponent_11 = 0.5_dp - delta + factors_5
        decay_13 = exp(exponent_11)
        dexponent_dT_11 = factors_7 - ddelta_dT
        ddecay_dT_13 = decay_13*dexponent_dT_11
        tau_factor1_9 = 0.76580544237358_dp*tau_pow2p5
        polynomial_18 = delta*tau_factor1_9
        factors_8 = -2.0_dp*delta
        exponent_12 = 1.0_dp + factors_8
        decay_14 = exp(exponent_12)
        dexponent_dT_12 = -2.0_dp*ddelta_dT
        ddecay_dT_14 = decay_14*dexponent_dT_12
        tau_factor1_10 = 0.0042638000926819_dp*tau_pow8
        polynomial_19 = delta*tau_factor1_10
        exponent_13 = 1.5_dp - 3.0_dp*delta
        decay_15 = exp(exponent_13)
        dexponent_dT_13 = -3.0_dp*ddelta_dT
        ddecay_dT_15 = decay_15*dexponent_dT_13
        tau_pow3p75 = tau_pow0p75*tau_pow3
        tau_factor2_8 = 0.17673538204534_dp*tau_pow3p75
        polynomial_20 = delta_pow2*tau_factor2_8
        tau_pow2p2 = tau_pow0p2*tau_pow2
        dtau_factor1_dT_8 = -3.6396902663264_dp*dtau_dT*tau_pow2p2
        dpolynomial_dT_18 = ddelta_dT*tau_factor1_8 + delta*dtau_factor1_dT_8
        dtau_factor1_dT_9 = 1.91451360593395_dp*dtau_dT*tau_pow1p5
        dpolynomial_dT_19 = ddelta_dT*tau_factor1_9 + delta*dtau_factor1_dT_9
        dtau_factor1_dT_10 = 0.0341104007414552_dp*dtau_dT*tau_pow7
        dpolynomial_dT_20 = ddelta_dT*tau_factor1_10 + delta*dtau_factor1_dT_10
        dtau_factor2_dT_8 = 0.662757682670025_dp*dtau_dT*tau_pow2p75
        dpolynomial_dT_21 = delta_pow2*dtau_factor2_dT_8 + 2.0_dp*ddelta_dT*delta*tau_factor2_8
        tau_pow0p85 = exp(0.85_dp*ln_tau)
        dtau_factor2_dT_9 = 0.5302400630253815_dp*dtau_dT*tau_pow0p85
        tau_pow0p4 = exp(0.4_dp*ln_tau)
        dtau_factor3_dT_10 = -0.152877674057458_dp*dtau_dT*tau_pow0p4
        tau_pow1p85 = tau*tau_pow0p85
        tau_factor2_9 = 0.28661625028399_dp*tau_pow1p85
        tau_pow1p4 = tau*tau_pow0p4
        tau_factor3_10 = -0.10919833861247_dp*tau_pow1p4
        dpolynomial_dT_22 = delta_pow2*dtau_factor2_dT_9 + delta_pow3*dtau_factor3_dT_10 + &
            2.0_dp*ddelta_dT*delta*tau_factor2_9 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_10
        ddeparture_dT = ddecay_dT_12*polynomial_17 + ddecay_dT_13*polynomial_18 + ddecay_dT_14*polynomial_19 &
            + ddecay_dT_15*polynomial_20 + decay_12*dpolynomial_dT_18 + decay_13*dpolynomial_dT_19 + &
            decay_14*dpolynomial_dT_20 + decay_15*dpolynomial_dT_21 + dpolynomial_dT_22
        dsolute_part_dT = dalpha_r_dT + ddeparture_dT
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
          polynomial_21 = delta*tau_factor1_11 + delta_pow10*tau_factor10_2 + delta_pow2*tau_factor2_10 + &
              delta_pow3*tau_factor3_11 + delta_pow5*tau_factor5_6 + delta_pow6*tau_factor6_5 + &
              delta_pow7*tau_factor7_4 + delta_pow8*tau_factor8_6
          tau_factor2_11 = -2.626173276e-05_dp*tau_pow22
          tau_pow9 = tau*tau_pow8
          tau_pow18 = tau_pow9*tau_pow9
          tau_factor3_12 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
          tau_factor4_7 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
          tau_pow17 = tau*tau_pow16
          tau_factor5_7 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - 0.1259630848_dp*tau_pow17
          polynomial_22 = delta_pow2*tau_factor2_11 + delta_pow3*tau_factor3_12 + delta_pow4*tau_factor4_7 + &
              delta_pow5*tau_factor5_7
          dtau_factor1_dT_11 = 0.52415651748_dp*dtau_dT*tau_pow5 - 1.0635412945_dp*dtau_dT*tau_pow4
          tau_pow4p5 = sqrt_tau*tau_pow4
          dtau_factor10_dT_2 = -0.0045788634276_dp*dtau_dT*tau_pow4p5
          dtau_factor2_dT_10 = 0.4464282165_dp*dtau_dT*tau_pow2p5 - 0.49872355852_dp*dtau_dT*tau_pow4p5
          dtau_factor3_dT_11 = -0.25362946413_dp*dtau_dT*tau_pow6 - 0.10620252618_dp*dtau_dT*tau_pow2
          dtau_factor5_dT_6 = 0.0796619574_dp*dtau_dT*tau_pow5
          tau_pow7p5 = sqrt_tau*tau_pow7
          dtau_factor6_dT_5 = -0.00276599508525_dp*dtau_dT*tau_pow7p5
          dtau_factor7_dT_4 = -0.033254331728_dp*dtau_dT*tau_pow3
          dtau_factor8_dT_6 = 0.0138097086335_dp*dtau_dT*tau_pow5p5
          dpolynomial_dT_23 = ddelta_dT*tau_factor1_11 + delta*dtau_factor1_dT_11 + &
              delta_pow10*dtau_factor10_dT_2 + delta_pow2*dtau_factor2_dT_10 + delta_pow3*dtau_factor3_dT_11 &
              + delta_pow5*dtau_factor5_dT_6 + delta_pow6*dtau_factor6_dT_5 + delta_pow7*dtau_factor7_dT_4 + &
              delta_pow8*dtau_factor8_dT_6 + 2.0_dp*ddelta_dT*delta*tau_factor2_10 + &
              3.0_dp*ddelta_dT*delta_pow2*tau_factor3_11 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_6 + &
              6.0_dp*ddelta_dT*delta_pow5*tau_factor6_5 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7_4 + &
              8.0_dp*ddelta_dT*delta_pow7*tau_factor8_6 + 10.0_dp*ddelta_dT*delta_pow9*tau_factor10_2
          dtau_factor2_dT_11 = -0.00057775812072_dp*dtau_dT*tau_pow21
          dtau_factor3_dT_12 = 0.028595396302_dp*dtau_dT*tau_pow10 + 0.179723693934_dp*dtau_dT*tau_pow17
          dtau_factor4_dT_7 = 0.024199154683_dp*dtau_dT*tau_pow10 - 0.59601061178_dp*dtau_dT*tau_pow22
          dtau_factor5_dT_7 = 2.6610401466_dp*dtau_dT*tau_pow17 - 0.23258774794_dp*dtau_dT*tau_pow22 - &
              2.1413724416_dp*dtau_dT*tau_pow16
          dpolynomial_dT_24 = delta_pow2*dtau_factor2_dT_11 + delta_pow3*dtau_factor3_dT_12 + &
              delta_pow4*dtau_factor4_dT_7 + delta_pow5*dtau_factor5_dT_7 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_11 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_12 + &
              4.0_dp*ddelta_dT*delta_pow3*tau_factor4_7 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_7
          tau_factor1_12 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
          dtau_factor1_dT_12 = 1.04586829925_dp*dtau_dT*tau_pow1p5 - 2.769236181_dp*dtau_dT*sqrt_tau
          tau_powm1p5 = sqrt_tau*tau_powm2
          dtau_factor2_dT_12 = 0.06035782588_dp*dtau_dT*tau - 0.011853103555_dp*dtau_dT*tau_powm1p5 + &
              0.146575958595_dp*dtau_dT*sqrt_tau
          dtau_factor3_dT_13 = 0.01357254086_dp*dtau_dT - 0.101317473575_dp*dtau_dT*tau_pow1p5
          dtau_factor7_dT_5 = 1.4767334415e-06_dp*dtau_dT*tau_pow4 + 0.0010226364554_dp*dtau_dT*tau
          dtau_factor8_dT_7 = -0.00017375290144_dp*dtau_dT*tau
          tau_factor2_12 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*tau_powm0p5 + &
              0.09771730573_dp*tau_pow1p5
          tau_factor3_13 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
          tau_factor7_5 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
          tau_factor8_7 = -8.687645072e-05_dp*tau_pow2
          dpolynomial_dT_25 = ddelta_dT*tau_factor1_12 + delta*dtau_factor1_dT_12 + &
              delta_pow2*dtau_factor2_dT_12 + delta_pow3*dtau_factor3_dT_13 + delta_pow7*dtau_factor7_dT_5 + &
              delta_pow8*dtau_factor8_dT_7 + 0.003272777109_dp*ddelta_dT*delta_pow5 + &
              2.0_dp*ddelta_dT*delta*tau_factor2_12 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_13 + &
              7.0_dp*ddelta_dT*delta_pow6*tau_factor7_5 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_7
          dalpha_r_dT_2 = ddecay_dT_2*polynomial_21 + ddecay_dT_4*polynomial_22 + decay_2*dpolynomial_dT_23 + &
              decay_4*dpolynomial_dT_24 + dpolynomial_dT_25
          dsolute_part_dT_2 = dalpha_r_dT_2
        else
          if (gas == GASSOL_AR) then
            tau_pow3p5 = sqrt_tau*tau_pow3
            tau_factor1_13 = 0.33230017695794_dp*tau_pow3p5 - 0.32181391750702_dp*tau_pow3
            tau_factor10_3 = 0.00013013415603147_dp*tau - 8.2659729025197e-05_dp*sqrt_tau
            tau_factor3_14 = 0.031019986287345_dp*tau
            tau_factor4_8 = 0.093891137419581_dp*tau_pow4 - 0.030777086002437_dp*tau_pow2
            tau_factor5_8 = -0.090643210682031_dp*tau_pow3
            polynomial_23 = delta*tau_factor1_13 - 0.00045778349276654_dp*delta_pow7 + &
                delta_pow10*tau_factor10_3 + delta_pow3*tau_factor3_14 + delta_pow4*tau_factor4_8 + &
                delta_pow5*tau_factor5_8
            tau_factor2_13 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
            tau_factor4_9 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
            tau_factor8_8 = -0.00064933552112965_dp*tau_pow6
            polynomial_24 = delta_pow2*tau_factor2_13 + delta_pow4*tau_factor4_9 + delta_pow8*tau_factor8_8
            tau_factor3_15 = -0.013889862158435_dp*tau_pow10
            tau_factor5_9 = 0.4048983929691_dp*tau_pow13 - 0.38612519594749_dp*tau_pow14
            tau_factor6_6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
            tau_factor7_6 = 0.053985518513856_dp*tau_pow8 - 0.028953417958014_dp*tau_pow14
            tau_factor8_9 = -0.013025413381384_dp*tau_pow6
            tau_factor9_2 = 0.0028948696775778_dp*tau_pow7
            polynomial_25 = delta_pow3*tau_factor3_15 + delta_pow5*tau_factor5_9 + delta_pow6*tau_factor6_6 + &
                delta_pow7*tau_factor7_6 + delta_pow8*tau_factor8_9 + delta_pow9*tau_factor9_2
            tau_factor5_10 = -0.0022647134304796_dp*tau_pow24
            tau_factor6_7 = 0.0017616456196368_dp*tau_pow22
            polynomial_26 = delta_pow5*tau_factor5_10 + delta_pow6*tau_factor6_7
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
            polynomial_27 = delta*tau_factor1_14 + delta_pow2*tau_factor2_14 + delta_pow3*tau_factor3_16
            dtau_factor1_dT_13 = 1.16305061935279_dp*dtau_dT*tau_pow2p5 - 0.96544175252106_dp*dtau_dT*tau_pow2
            dtau_factor10_dT_3 = 0.00013013415603147_dp*dtau_dT - 4.13298645125985e-05_dp*dtau_dT*tau_powm0p5
            dtau_factor3_dT_14 = 0.031019986287345_dp*dtau_dT
            dtau_factor4_dT_8 = 0.375564549678324_dp*dtau_dT*tau_pow3 - 0.061554172004874_dp*dtau_dT*tau
            dtau_factor5_dT_8 = -0.271929632046093_dp*dtau_dT*tau_pow2
            dpolynomial_dT_26 = ddelta_dT*tau_factor1_13 + delta*dtau_factor1_dT_13 + &
                delta_pow10*dtau_factor10_dT_3 + delta_pow3*dtau_factor3_dT_14 + delta_pow4*dtau_factor4_dT_8 &
                + delta_pow5*dtau_factor5_dT_8 - 0.00320448444936578_dp*ddelta_dT*delta_pow6 + &
                3.0_dp*ddelta_dT*delta_pow2*tau_factor3_14 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_8 + &
                5.0_dp*ddelta_dT*delta_pow4*tau_factor5_8 + 10.0_dp*ddelta_dT*delta_pow9*tau_factor10_3
            dtau_factor2_dT_13 = -0.011397840001996_dp*dtau_dT - 0.171186189723745_dp*dtau_dT*tau_pow6
            dtau_factor4_dT_9 = 0.353336826562044_dp*dtau_dT*tau_pow5 - 0.321620335879775_dp*dtau_dT*tau_pow4
            dtau_factor8_dT_8 = -0.0038960131267779_dp*dtau_dT*tau_pow5
            dpolynomial_dT_27 = delta_pow2*dtau_factor2_dT_13 + delta_pow4*dtau_factor4_dT_9 + &
                delta_pow8*dtau_factor8_dT_8 + 2.0_dp*ddelta_dT*delta*tau_factor2_13 + &
                4.0_dp*ddelta_dT*delta_pow3*tau_factor4_9 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_8
            tau_pow9 = tau*tau_pow8
            dtau_factor3_dT_15 = -0.13889862158435_dp*dtau_dT*tau_pow9
            dtau_factor5_dT_9 = 5.2636791085983_dp*dtau_dT*tau_pow12 - 5.40575274326486_dp*dtau_dT*tau_pow13
            dtau_factor6_dT_6 = 2.23687066350748_dp*dtau_dT*tau_pow13 - 2.06988565654563_dp*dtau_dT*tau_pow10
            dtau_factor7_dT_6 = 0.431884148110848_dp*dtau_dT*tau_pow7 - 0.405347851412196_dp*dtau_dT*tau_pow13
            dtau_factor8_dT_9 = -0.078152480288304_dp*dtau_dT*tau_pow5
            dtau_factor9_dT_2 = 0.0202640877430446_dp*dtau_dT*tau_pow6
            dpolynomial_dT_28 = delta_pow3*dtau_factor3_dT_15 + delta_pow5*dtau_factor5_dT_9 + &
                delta_pow6*dtau_factor6_dT_6 + delta_pow7*dtau_factor7_dT_6 + delta_pow8*dtau_factor8_dT_9 + &
                delta_pow9*dtau_factor9_dT_2 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_15 + &
                5.0_dp*ddelta_dT*delta_pow4*tau_factor5_9 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_6 + &
                7.0_dp*ddelta_dT*delta_pow6*tau_factor7_6 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_9 + &
                9.0_dp*ddelta_dT*delta_pow8*tau_factor9_2
            dtau_factor5_dT_10 = -0.0543531223315104_dp*dtau_dT*tau_pow23
            dtau_factor6_dT_7 = 0.0387562036320096_dp*dtau_dT*tau_pow21
            dpolynomial_dT_29 = delta_pow5*dtau_factor5_dT_10 + delta_pow6*dtau_factor6_dT_7 + &
                5.0_dp*ddelta_dT*delta_pow4*tau_factor5_10 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_7
            dbell_dT_6 = -750.0_dp*bell_6*dtau_dT*tau_offset_7
            dtau_factor1_dT_14 = -0.69251908270028_dp*bell_6*dtau_dT - 0.69251908270028_dp*dbell_dT_6*tau
            dbell_dT_7 = -600.0_dp*bell_7*dtau_dT*tau_offset_8
            dbell_dT_8 = -500.0_dp*bell_8*dtau_dT*tau_offset_9
            dtau_factor2_dT_14 = 1.5315490030516_dp*dbell_dT_7 + 0.0058552454482774_dp*dbell_dT_8*tau_pow3 + &
                0.0175657363448322_dp*bell_8*dtau_dT*tau_pow2
            dbell_dT_9 = -450.0_dp*bell_9*dtau_dT*tau_offset_9
            dtau_factor3_dT_16 = -0.0027380447449783_dp*dbell_dT_9
            dpolynomial_dT_30 = ddelta_dT*tau_factor1_14 + delta*dtau_factor1_dT_14 + &
                delta_pow2*dtau_factor2_dT_14 + delta_pow3*dtau_factor3_dT_16 + &
                2.0_dp*ddelta_dT*delta*tau_factor2_14 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_16
            tau_pow2p75 = tau_pow0p75*tau_pow2
            tau_factor1_15 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
                0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
            tau_pow1p75 = tau*tau_pow0p75
            tau_powm0p75 = inverse_tau*tau_pow0p25
            dtau_factor1_dT_15 = 0.176287012918245_dp*dtau_dT*tau_powm0p75 - 1.682011565409_dp*dtau_dT - &
                0.409997896865865_dp*dtau_dT*tau_pow1p75 - 0.4809921840376_dp*dtau_dT*tau_pow3
            dtau_factor2_dT_15 = 0.10008983406688_dp*dtau_dT*tau_powm0p75 - &
                0.2035204702434675_dp*dtau_dT*tau_powm0p25 + 0.6658279259402375_dp*dtau_dT*tau_pow1p75
            dtau_factor3_dT_17 = -0.082194671230682_dp*dtau_dT*tau
            dtau_factor4_dT_10 = 0.0185330711562105_dp*dtau_dT*tau_powm0p25
            tau_factor2_15 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
                0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
            tau_factor3_17 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
            tau_factor4_10 = 0.024710761541614_dp*tau_pow0p75
            dpolynomial_dT_31 = ddelta_dT*tau_factor1_15 + delta*dtau_factor1_dT_15 + &
                delta_pow2*dtau_factor2_dT_15 + delta_pow3*dtau_factor3_dT_17 + delta_pow4*dtau_factor4_dT_10 &
                + 2.0_dp*ddelta_dT*delta*tau_factor2_15 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_17 + &
                4.0_dp*ddelta_dT*delta_pow3*tau_factor4_10
            dalpha_r_dT_3 = ddecay_dT*polynomial_23 + ddecay_dT_2*polynomial_24 + ddecay_dT_3*polynomial_25 + &
                ddecay_dT_4*polynomial_26 + ddecay_dT_9*polynomial_27 + decay*dpolynomial_dT_26 + &
                decay_2*dpolynomial_dT_27 + decay_3*dpolynomial_dT_28 + decay_4*dpolynomial_dT_29 + &
                decay_9*dpolynomial_dT_30 + dpolynomial_dT_31
            base_2 = delta - 0.65_dp
            base_pow2_2 = base_2*base_2
            exponent_14 = 0.604_dp - 1.243_dp*base_pow2_2 - 1.208_dp*delta
            decay_16 = exp(exponent_14)
            factors_6 = 2.0_dp*delta
            dexponent_dT_14 = -1.208_dp*ddelta_dT - 1.243_dp*(factors_6 - 1.3_dp)*ddelta_dT
            ddecay_dT_16 = decay_16*dexponent_dT_14
            ln_tau = log(tau)
            tau_pow0p9 = exp(0.9_dp*ln_tau)
            tau_pow1p9 = tau*tau_pow0p9
            tau_factor1_16 = 3.5217_dp*tau_pow1p9
            polynomial_28 = delta*tau_factor1_16
            base_3 = delta - 0.727_dp
            base_pow2_3 = base_3*base_3
            exponent_15 = 0.41_dp - 1.072_dp*base_pow2_3 - 0.82_dp*delta
            decay_17 = exp(exponent_15)
            dexponent_dT_15 = -0.82_dp*ddelta_dT - 1.072_dp*(factors_6 - 1.454_dp)*ddelta_dT
            ddecay_dT_17 = decay_17*dexponent_dT_15
            tau_pow0p57 = exp(0.57_dp*ln_tau)
            tau_pow1p57 = tau*tau_pow0p57
            tau_factor1_17 = -2.831_dp*tau_pow1p57
            polynomial_29 = delta*tau_factor1_17
            base_4 = delta - 0.648_dp
            base_pow2_4 = base_4*base_4
            exponent_16 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*base_pow2_4
            decay_18 = exp(exponent_16)
            dexponent_dT_16 = -1.527_dp*ddelta_dT - 1.465_dp*(factors_6 - 1.296_dp)*ddelta_dT
            ddecay_dT_18 = decay_18*dexponent_dT_16
            tau_pow0p73 = exp(0.73_dp*ln_tau)
            tau_pow2p73 = tau_pow0p73*tau_pow2
            tau_factor1_18 = -1.406_dp*tau_pow2p73
            polynomial_30 = delta*tau_factor1_18
            base_5 = delta - 0.706_dp
            base_pow2_5 = base_5*base_5
            exponent_17 = 0.43_dp - 0.946_dp*base_pow2_5 - 0.86_dp*delta
            decay_19 = exp(exponent_17)
            dexponent_dT_17 = -0.86_dp*ddelta_dT - 0.946_dp*(factors_6 - 1.412_dp)*ddelta_dT
            ddecay_dT_19 = decay_19*dexponent_dT_17
            tau_pow0p08 = exp(0.08_dp*ln_tau)
            tau_pow1p08 = tau*tau_pow0p08
            tau_factor2_16 = 0.864_dp*tau_pow1p08
            polynomial_31 = delta_pow2*tau_factor2_16
            dtau_factor1_dT_16 = 6.69123_dp*dtau_dT*tau_pow0p9
            dpolynomial_dT_32 = ddelta_dT*tau_factor1_16 + delta*dtau_factor1_dT_16
            dtau_factor1_dT_17 = -4.44467_dp*dtau_dT*tau_pow0p57
            dpolynomial_dT_33 = ddelta_dT*tau_factor1_17 + delta*dtau_factor1_dT_17
            tau_pow1p73 = tau*tau_pow0p73
            dtau_factor1_dT_18 = -3.83838_dp*dtau_dT*tau_pow1p73
            dpolynomial_dT_34 = ddelta_dT*tau_factor1_18 + delta*dtau_factor1_dT_18
            dtau_factor2_dT_16 = 0.93312_dp*dtau_dT*tau_pow0p08
            dpolynomial_dT_35 = delta_pow2*dtau_factor2_dT_16 + 2.0_dp*ddelta_dT*delta*tau_factor2_16
            tau_pow0p22 = exp(0.22_dp*ln_tau)
            tau_pow2p22 = tau_pow0p22*tau_pow2
            dtau_factor2_dT_17 = -0.211232_dp*dtau_dT*tau_pow2p22
            dtau_factor3_dT_18 = 0.06873_dp*dtau_dT*tau_pow1p9
            tau_pow3p22 = tau_pow0p22*tau_pow3
            tau_factor2_17 = -0.0656_dp*tau_pow3p22
            tau_pow2p9 = tau_pow0p9*tau_pow2
            tau_factor3_18 = 0.0237_dp*tau_pow2p9
            dpolynomial_dT_36 = delta_pow2*dtau_factor2_dT_17 + delta_pow3*dtau_factor3_dT_18 + &
                2.0_dp*ddelta_dT*delta*tau_factor2_17 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_18
            ddeparture_dT_2 = ddecay_dT_16*polynomial_28 + ddecay_dT_17*polynomial_29 + &
                ddecay_dT_18*polynomial_30 + ddecay_dT_19*polynomial_31 + decay_16*dpolynomial_dT_32 + &
                decay_17*dpolynomial_dT_33 + decay_18*dpolynomial_dT_34 + decay_19*dpolynomial_dT_35 + &
                dpolynomial_dT_36
            dsolute_part_dT_3 = dalpha_r_dT_3 + ddeparture_dT_2
          else
            if (gas == GASSOL_CO) then
              tau_pow0p125 = sqrt(tau_pow0p25)
              tau_pow0p625 = sqrt_tau*tau_pow0p125
              tau_factor2_18 = 0.19405_dp*tau_pow0p625
              tau_pow1p75 = tau*tau_pow0p75
              tau_factor5_11 = -0.043268_dp*tau_pow1p75
              polynomial_32 = delta_pow2*tau_factor2_18 + delta_pow5*tau_factor5_11
              tau_pow3p625 = tau_pow0p625*tau_pow3
              tau_factor1_19 = -0.12778_dp*tau_pow3p625
              tau_factor4_11 = -0.027896_dp*tau_pow3p625
              polynomial_33 = delta*tau_factor1_19 + delta_pow4*tau_factor4_11
              tau_pow14p5 = sqrt_tau*tau_pow14
              tau_factor3_19 = -0.034154_dp*tau_pow14p5
              tau_factor4_12 = 0.016329_dp*tau_pow12
              polynomial_34 = delta_pow3*tau_factor3_19 + delta_pow4*tau_factor4_12
              tau_powm0p375 = inverse_tau*tau_pow0p625
              dtau_factor2_dT_18 = 0.12128125_dp*dtau_dT*tau_powm0p375
              dtau_factor5_dT_11 = -0.075719_dp*dtau_dT*tau_pow0p75
              dpolynomial_dT_37 = delta_pow2*dtau_factor2_dT_18 + delta_pow5*dtau_factor5_dT_11 + &
                  2.0_dp*ddelta_dT*delta*tau_factor2_18 + 5.0_dp*ddelta_dT*delta_pow4*tau_factor5_11
              tau_pow2p625 = tau_pow0p625*tau_pow2
              dtau_factor1_dT_19 = -0.4632025_dp*dtau_dT*tau_pow2p625
              dtau_factor4_dT_11 = -0.101123_dp*dtau_dT*tau_pow2p625
              dpolynomial_dT_38 = ddelta_dT*tau_factor1_19 + delta*dtau_factor1_dT_19 + &
                  delta_pow4*dtau_factor4_dT_11 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_11
              tau_pow13p5 = sqrt_tau*tau_pow13
              dtau_factor3_dT_19 = -0.495233_dp*dtau_dT*tau_pow13p5
              dtau_factor4_dT_12 = 0.195948_dp*dtau_dT*tau_pow11
              dpolynomial_dT_39 = delta_pow3*dtau_factor3_dT_19 + delta_pow4*dtau_factor4_dT_12 + &
                  3.0_dp*ddelta_dT*delta_pow2*tau_factor3_19 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_12
              tau_pow1p125 = tau*tau_pow0p125
              tau_factor1_20 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow1p125 + 0.53149_dp*tau_pow1p5
              tau_powm0p75 = inverse_tau*tau_pow0p25
              dtau_factor1_dT_20 = 0.226385_dp*dtau_dT*tau_powm0p75 - 2.7579375_dp*dtau_dT*tau_pow0p125 + &
                  0.797235_dp*dtau_dT*sqrt_tau
              tau_pow0p375 = tau_pow0p125*tau_pow0p25
              dtau_factor2_dT_19 = 0.033237875_dp*dtau_dT*tau_pow0p375
              dtau_factor3_dT_20 = 0.018039_dp*dtau_dT*tau_powm0p75
              tau_pow0p875 = tau_pow0p125*tau_pow0p75
              tau_powm0p125 = inverse_tau*tau_pow0p875
              dtau_factor7_dT_7 = 0.0001646575_dp*dtau_dT*tau_powm0p125
              tau_pow1p375 = tau*tau_pow0p375
              tau_factor2_19 = 0.024173_dp*tau_pow1p375
              tau_factor3_20 = 0.072156_dp*tau_pow0p25
              tau_factor7_7 = 0.00018818_dp*tau_pow0p875
              dpolynomial_dT_40 = ddelta_dT*tau_factor1_20 + delta*dtau_factor1_dT_20 + &
                  delta_pow2*dtau_factor2_dT_19 + delta_pow3*dtau_factor3_dT_20 + &
                  delta_pow7*dtau_factor7_dT_7 + 2.0_dp*ddelta_dT*delta*tau_factor2_19 + &
                  3.0_dp*ddelta_dT*delta_pow2*tau_factor3_20 + 7.0_dp*ddelta_dT*delta_pow6*tau_factor7_7
              dalpha_r_dT_4 = ddecay_dT*polynomial_32 + ddecay_dT_2*polynomial_33 + ddecay_dT_3*polynomial_34 &
                  + decay*dpolynomial_dT_37 + decay_2*dpolynomial_dT_38 + decay_3*dpolynomial_dT_39 + &
                  dpolynomial_dT_40
              ln_tau = log(tau)
              tau_pow0p94 = exp(0.94_dp*ln_tau)
              tau_factor2_20 = 0.2734_dp*tau_pow0p94
              tau_pow0p944 = exp(0.944_dp*ln_tau)
              tau_pow3p944 = tau_pow0p944*tau_pow3
              tau_factor4_13 = 2.393_dp*tau_pow3p944
              polynomial_35 = delta_pow2*tau_factor2_20 + delta_pow4*tau_factor4_13
              delta_offset_2 = delta - 0.109_dp
              delta_offset_pow2_2 = delta_offset_2*delta_offset_2
              exponent_18 = -0.385_dp*delta_offset_pow2_2
              decay_20 = exp(exponent_18)
              dexponent_dT_18 = -0.77_dp*ddelta_dT*delta_offset_2
              ddecay_dT_20 = decay_20*dexponent_dT_18
              tau_offset_10 = tau - 5.1_dp
              tau_offset_pow2_10 = tau_offset_10*tau_offset_10
              bell_10 = exp(-0.144_dp*tau_offset_pow2_10)
              tau_pow0p53 = exp(0.53_dp*ln_tau)
              tau_pow2p53 = tau_pow0p53*tau_pow2
              tau_factor1_21 = 26.46_dp*bell_10*tau_pow2p53
              polynomial_36 = delta*tau_factor1_21
              delta_offset_3 = delta - 2.596_dp
              delta_offset_pow2_3 = delta_offset_3*delta_offset_3
              exponent_19 = -0.295_dp*delta_offset_pow2_3
              decay_21 = exp(exponent_19)
              dexponent_dT_19 = -0.59_dp*ddelta_dT*delta_offset_3
              ddecay_dT_21 = decay_21*dexponent_dT_19
              tau_offset_11 = tau - 1.661_dp
              tau_offset_pow2_11 = tau_offset_11*tau_offset_11
              bell_11 = exp(-0.31_dp*tau_offset_pow2_11)
              tau_pow0p38 = exp(0.38_dp*ln_tau)
              tau_pow4p38 = tau_pow0p38*tau_pow4
              tau_factor1_22 = -1.213_dp*bell_11*tau_pow4p38
              polynomial_37 = delta*tau_factor1_22
              tau_powm0p06 = inverse_tau*tau_pow0p94
              dtau_factor2_dT_20 = 0.256996_dp*dtau_dT*tau_powm0p06
              tau_pow2p944 = tau_pow0p944*tau_pow2
              dtau_factor4_dT_13 = 9.437992_dp*dtau_dT*tau_pow2p944
              dpolynomial_dT_41 = delta_pow2*dtau_factor2_dT_20 + delta_pow4*dtau_factor4_dT_13 + &
                  2.0_dp*ddelta_dT*delta*tau_factor2_20 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_13
              dbell_dT_10 = -0.288_dp*bell_10*dtau_dT*tau_offset_10
              tau_pow1p53 = tau*tau_pow0p53
              dtau_factor1_dT_21 = 26.46_dp*dbell_dT_10*tau_pow2p53 + 66.9438_dp*bell_10*dtau_dT*tau_pow1p53
              dpolynomial_dT_42 = ddelta_dT*tau_factor1_21 + delta*dtau_factor1_dT_21
              dbell_dT_11 = -0.62_dp*bell_11*dtau_dT*tau_offset_11
              tau_pow3p38 = tau_pow0p38*tau_pow3
              dtau_factor1_dT_22 = -1.213_dp*dbell_dT_11*tau_pow4p38 - 5.31294_dp*bell_11*dtau_dT*tau_pow3p38
              dpolynomial_dT_43 = ddelta_dT*tau_factor1_22 + delta*dtau_factor1_dT_22
              tau_pow0p26 = exp(0.26_dp*ln_tau)
              tau_pow3p26 = tau_pow0p26*tau_pow3
              tau_pow0p82 = exp(0.82_dp*ln_tau)
              tau_pow2p82 = tau_pow0p82*tau_pow2
              tau_factor1_23 = 1.861_dp*tau_pow2p82 - 4.017_dp*tau_pow3p26
              tau_pow2p26 = tau_pow0p26*tau_pow2
              tau_pow1p82 = tau*tau_pow0p82
              dtau_factor1_dT_23 = 5.24802_dp*dtau_dT*tau_pow1p82 - 13.09542_dp*dtau_dT*tau_pow2p26
              dpolynomial_dT_44 = ddelta_dT*tau_factor1_23 + delta*dtau_factor1_dT_23
              ddeparture_dT_3 = ddecay_dT*polynomial_35 + ddecay_dT_20*polynomial_36 + &
                  ddecay_dT_21*polynomial_37 + decay*dpolynomial_dT_41 + decay_20*dpolynomial_dT_42 + &
                  decay_21*dpolynomial_dT_43 + dpolynomial_dT_44
              dsolute_part_dT_4 = dalpha_r_dT_4 + ddeparture_dT_3
            else
              if (gas == GASSOL_CH4) then
                tau_factor1_24 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
                tau_factor5_12 = -0.0306305483_dp*tau_pow2
                tau_factor6_8 = -0.02969906708_dp*tau_pow2
                polynomial_38 = 0.06894002446_dp*delta_pow2 - 0.01408313996_dp*delta_pow4 + &
                    delta*tau_factor1_24 + delta_pow5*tau_factor5_12 + delta_pow6*tau_factor6_8
                tau_factor1_25 = -0.01932040831_dp*tau_pow5
                tau_factor2_21 = -0.1105739959_dp*tau_pow5
                tau_factor3_21 = 0.09952548995_dp*tau_pow5
                tau_factor4_14 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
                polynomial_39 = delta*tau_factor1_25 + delta_pow2*tau_factor2_21 + delta_pow3*tau_factor3_21 &
                    + delta_pow4*tau_factor4_14
                tau_factor3_22 = -0.04291792423_dp*tau_pow12
                tau_factor5_13 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
                tau_factor8_10 = -0.00238591945_dp*tau_pow10
                polynomial_40 = delta_pow3*tau_factor3_22 + delta_pow5*tau_factor5_13 + &
                    delta_pow8*tau_factor8_10
                tau_factor2_22 = -0.01159094939_dp*tau_pow10
                tau_factor3_23 = 0.06641693602_dp*tau_pow14
                tau_pow9 = tau*tau_pow8
                tau_pow18 = tau_pow9*tau_pow9
                tau_factor4_15 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow22 - &
                    0.0237154959_dp*tau_pow12
                tau_factor5_14 = 0.03389489599_dp*tau_pow18
                tau_factor6_9 = -0.002927378753_dp*tau_pow14
                polynomial_41 = delta_pow2*tau_factor2_22 + delta_pow3*tau_factor3_23 + &
                    delta_pow4*tau_factor4_15 + delta_pow5*tau_factor5_14 + delta_pow6*tau_factor6_9
                tau_offset_12 = tau - 1.07_dp
                tau_offset_pow2_12 = tau_offset_12*tau_offset_12
                bell_12 = exp(-200.0_dp*tau_offset_pow2_12)
                tau_factor2_23 = 9.324799946e-05_dp*bell_12*tau_pow2
                polynomial_42 = delta_pow2*tau_factor2_23
                exponent_20 = -40.0_dp*delta_offset_pow2
                decay_22 = exp(exponent_20)
                dexponent_dT_20 = -80.0_dp*ddelta_dT*delta_offset
                ddecay_dT_22 = decay_22*dexponent_dT_20
                tau_offset_9 = tau - 1.11_dp
                tau_offset_pow2_9 = tau_offset_9*tau_offset_9
                bell_8 = exp(-250.0_dp*tau_offset_pow2_9)
                tau_factor0 = 12.71069467_dp*bell_8*tau - 6.287171518_dp*bell_8 - &
                    6.423953466_dp*bell_8*tau_pow2
                dtau_factor1_dT_24 = 0.1511883679_dp*dtau_dT - 0.8578727754_dp*dtau_dT*tau
                dtau_factor5_dT_12 = -0.0612610966_dp*dtau_dT*tau
                dtau_factor6_dT_8 = -0.05939813416_dp*dtau_dT*tau
                dpolynomial_dT_45 = ddelta_dT*tau_factor1_24 + delta*dtau_factor1_dT_24 + &
                    delta_pow5*dtau_factor5_dT_12 + delta_pow6*dtau_factor6_dT_8 - &
                    0.05633255984_dp*ddelta_dT*delta_pow3 + 0.13788004892_dp*ddelta_dT*delta + &
                    5.0_dp*ddelta_dT*delta_pow4*tau_factor5_12 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_8
                dtau_factor1_dT_25 = -0.09660204155_dp*dtau_dT*tau_pow4
                dtau_factor2_dT_21 = -0.5528699795_dp*dtau_dT*tau_pow4
                dtau_factor3_dT_21 = 0.49762744975_dp*dtau_dT*tau_pow4
                dtau_factor4_dT_14 = 0.01709687565_dp*dtau_dT*tau - 0.24602222648_dp*dtau_dT*tau_pow3
                dpolynomial_dT_46 = ddelta_dT*tau_factor1_25 + delta*dtau_factor1_dT_25 + &
                    delta_pow2*dtau_factor2_dT_21 + delta_pow3*dtau_factor3_dT_21 + &
                    delta_pow4*dtau_factor4_dT_14 + 2.0_dp*ddelta_dT*delta*tau_factor2_21 + &
                    3.0_dp*ddelta_dT*delta_pow2*tau_factor3_21 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_14
                dtau_factor3_dT_22 = -0.51501509076_dp*dtau_dT*tau_pow11
                dtau_factor5_dT_13 = 0.344590476_dp*dtau_dT*tau_pow9 - 0.1450565832_dp*dtau_dT*tau_pow7
                dtau_factor8_dT_10 = -0.0238591945_dp*dtau_dT*tau_pow9
                dpolynomial_dT_47 = delta_pow3*dtau_factor3_dT_22 + delta_pow5*dtau_factor5_dT_13 + &
                    delta_pow8*dtau_factor8_dT_10 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_22 + &
                    5.0_dp*ddelta_dT*delta_pow4*tau_factor5_13 + 8.0_dp*ddelta_dT*delta_pow7*tau_factor8_10
                dtau_factor2_dT_22 = -0.1159094939_dp*dtau_dT*tau_pow9
                dtau_factor3_dT_23 = 0.92983710428_dp*dtau_dT*tau_pow13
                tau_pow17 = tau*tau_pow16
                dtau_factor4_dT_15 = -0.7130924829_dp*dtau_dT*tau_pow17 - 0.30520424968_dp*dtau_dT*tau_pow21 &
                    - 0.2845859508_dp*dtau_dT*tau_pow11
                dtau_factor5_dT_14 = 0.61010812782_dp*dtau_dT*tau_pow17
                dtau_factor6_dT_9 = -0.040983302542_dp*dtau_dT*tau_pow13
                dpolynomial_dT_48 = delta_pow2*dtau_factor2_dT_22 + delta_pow3*dtau_factor3_dT_23 + &
                    delta_pow4*dtau_factor4_dT_15 + delta_pow5*dtau_factor5_dT_14 + &
                    delta_pow6*dtau_factor6_dT_9 + 2.0_dp*ddelta_dT*delta*tau_factor2_22 + &
                    3.0_dp*ddelta_dT*delta_pow2*tau_factor3_23 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_15 + &
                    5.0_dp*ddelta_dT*delta_pow4*tau_factor5_14 + 6.0_dp*ddelta_dT*delta_pow5*tau_factor6_9
                dbell_dT_12 = -400.0_dp*bell_12*dtau_dT*tau_offset_12
                dtau_factor2_dT_23 = 9.324799946e-05_dp*dbell_dT_12*tau_pow2 + &
                    0.00018649599892_dp*bell_12*dtau_dT*tau
                dpolynomial_dT_49 = delta_pow2*dtau_factor2_dT_23 + 2.0_dp*ddelta_dT*delta*tau_factor2_23
                dbell_dT_8 = -500.0_dp*bell_8*dtau_dT*tau_offset_9
                dtau_factor0_dT = 12.71069467_dp*bell_8*dtau_dT - 6.287171518_dp*dbell_dT_8 - &
                    6.423953466_dp*dbell_dT_8*tau_pow2 + 12.71069467_dp*dbell_dT_8*tau - &
                    12.847906932_dp*bell_8*dtau_dT*tau
                tau_factor1_26 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
                tau_powm1p5 = sqrt_tau*tau_powm2
                dtau_factor1_dT_26 = 0.33546180995_dp*dtau_dT*tau_powm0p5 - 1.765577859_dp*dtau_dT - &
                    0.02183950514_dp*dtau_dT*tau_powm1p5
                dtau_factor10_dT_4 = 8.841168468e-07_dp*dtau_dT*tau_pow2
                tau_pow3p5 = sqrt_tau*tau_pow3
                dtau_factor2_dT_24 = 0.768070083_dp*dtau_dT*sqrt_tau - 1.206513052_dp*dtau_dT - &
                    0.00180000485595_dp*dtau_dT*tau_pow3p5 + 0.42911651205_dp*dtau_dT*tau_powm0p5
                dtau_factor4_dT_16 = 0.03100269701_dp*dtau_dT + 0.005264245566_dp*dtau_dT*tau_pow2
                dtau_factor8_dT_11 = -3.171921605e-06_dp*dtau_dT
                dtau_factor9_dT_3 = -6.72104052e-06_dp*dtau_dT*tau_pow2
                tau_pow4p5 = sqrt_tau*tau_pow4
                tau_factor2_24 = 0.512046722_dp*tau_pow1p5 - 0.0004000010791_dp*tau_pow4p5 - &
                    1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
                tau_factor4_16 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
                tau_factor8_11 = -3.171921605e-06_dp*tau
                tau_factor9_3 = -2.24034684e-06_dp*tau_pow3
                tau_factor10_4 = 2.947056156e-07_dp*tau_pow3
                dpolynomial_dT_50 = ddelta_dT*tau_factor1_26 + delta*dtau_factor1_dT_26 + &
                    delta_pow10*dtau_factor10_dT_4 + delta_pow2*dtau_factor2_dT_24 + &
                    delta_pow4*dtau_factor4_dT_16 + delta_pow8*dtau_factor8_dT_11 + &
                    delta_pow9*dtau_factor9_dT_3 - 0.03743527269_dp*ddelta_dT*delta_pow2 + &
                    2.0_dp*ddelta_dT*delta*tau_factor2_24 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_16 + &
                    8.0_dp*ddelta_dT*delta_pow7*tau_factor8_11 + 9.0_dp*ddelta_dT*delta_pow8*tau_factor9_3 + &
                    10.0_dp*ddelta_dT*delta_pow9*tau_factor10_4
                dalpha_r_dT_5 = ddecay_dT*polynomial_38 + ddecay_dT_2*polynomial_39 + &
                    ddecay_dT_3*polynomial_40 + ddecay_dT_4*polynomial_41 + ddecay_dT_9*polynomial_42 + &
                    ddecay_dT_22*tau_factor0 + decay*dpolynomial_dT_45 + decay_2*dpolynomial_dT_46 + &
                    decay_3*dpolynomial_dT_47 + decay_4*dpolynomial_dT_48 + decay_9*dpolynomial_dT_49 + &
                    decay_22*dtau_factor0_dT + dpolynomial_dT_50
                exponent_13 = 1.5_dp - 3.0_dp*delta
                decay_15 = exp(exponent_13)
                dexponent_dT_13 = -3.0_dp*ddelta_dT
                ddecay_dT_15 = decay_15*dexponent_dT_13
                tau_factor3_24 = 0.23855347281124_dp*tau_pow8
                polynomial_43 = delta_pow3*tau_factor3_24
                base = delta - 0.5_dp
                base_pow2 = base*base
                exponent_21 = 0.5_dp - base_pow2 - delta
                decay_23 = exp(exponent_21)
                factors_6 = 2.0_dp*delta
                terms = factors_6 - 1.0_dp
                dexponent_dT_21 = -ddelta_dT - ddelta_dT*terms
                ddecay_dT_23 = decay_23*dexponent_dT_21
                ln_tau = log(tau)
                tau_pow0p95 = exp(0.95_dp*ln_tau)
                tau_pow3p95 = tau_pow0p95*tau_pow3
                tau_factor1_27 = 0.040989274005848_dp*tau_pow3p95
                polynomial_44 = delta*tau_factor1_27
                factors_8 = -2.0_dp*delta
                exponent_22 = 1.0_dp - 0.5_dp*base_pow2 + factors_8
                decay_24 = exp(exponent_22)
                dexponent_dT_12 = -2.0_dp*ddelta_dT
                dexponent_dT_22 = dexponent_dT_12 - 0.5_dp*ddelta_dT*terms
                ddecay_dT_24 = decay_24*dexponent_dT_22
                tau_pow7p95 = tau_pow0p95*tau_pow7
                tau_factor2_25 = -0.24338019772494_dp*tau_pow7p95
                polynomial_45 = delta_pow2*tau_factor2_25
                dtau_factor3_dT_24 = 1.90842778248992_dp*dtau_dT*tau_pow7
                dpolynomial_dT_51 = delta_pow3*dtau_factor3_dT_24 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_24
                tau_pow2p95 = tau_pow0p95*tau_pow2
                dtau_factor1_dT_27 = 0.1619076323230996_dp*dtau_dT*tau_pow2p95
                dpolynomial_dT_52 = ddelta_dT*tau_factor1_27 + delta*dtau_factor1_dT_27
                tau_pow6p95 = tau_pow0p95*tau_pow6
                dtau_factor2_dT_25 = -1.934872571913273_dp*dtau_dT*tau_pow6p95
                dpolynomial_dT_53 = delta_pow2*dtau_factor2_dT_25 + 2.0_dp*ddelta_dT*delta*tau_factor2_25
                tau_pow0p6 = exp(0.6_dp*ln_tau)
                tau_pow2p6 = tau_pow0p6*tau_pow2
                tau_factor1_28 = -0.10859387354942_dp*tau_pow2p6
                tau_pow1p6 = tau*tau_pow0p6
                dtau_factor1_dT_28 = -0.282344071228492_dp*dtau_dT*tau_pow1p6
                dtau_factor2_dT_26 = 0.15644572461840855_dp*dtau_dT*tau_pow0p95
                tau_pow1p95 = tau*tau_pow0p95
                tau_factor2_26 = 0.080228576727389_dp*tau_pow1p95
                dpolynomial_dT_54 = ddelta_dT*tau_factor1_28 + delta*dtau_factor1_dT_28 + &
                    delta_pow2*dtau_factor2_dT_26 - 0.0279911955347151_dp*ddelta_dT*delta_pow2 + &
                    2.0_dp*ddelta_dT*delta*tau_factor2_26
                ddeparture_dT_4 = ddecay_dT_15*polynomial_43 + ddecay_dT_23*polynomial_44 + &
                    ddecay_dT_24*polynomial_45 + decay_15*dpolynomial_dT_51 + decay_23*dpolynomial_dT_52 + &
                    decay_24*dpolynomial_dT_53 + dpolynomial_dT_54
                dsolute_part_dT_5 = dalpha_r_dT_5 + ddeparture_dT_4
              else
                if (gas == GASSOL_H2) then
                  ln_tau = log(tau)
                  tau_pow0p754 = exp(0.754_dp*ln_tau)
                  tau_pow1p754 = tau*tau_pow0p754
                  tau_factor1_29 = -0.777414_dp*tau_pow1p754
                  tau_pow0p311 = exp(0.311_dp*ln_tau)
                  tau_pow1p311 = tau*tau_pow0p311
                  tau_factor3_25 = 0.351944_dp*tau_pow1p311
                  polynomial_46 = delta*tau_factor1_29 + delta_pow3*tau_factor3_25
                  delta_offset_4 = delta - 1.506_dp
                  delta_offset_pow2_4 = delta_offset_4*delta_offset_4
                  exponent_23 = -1.685_dp*delta_offset_pow2_4
                  decay_25 = exp(exponent_23)
                  dexponent_dT_23 = -3.37_dp*ddelta_dT*delta_offset_4
                  ddecay_dT_25 = decay_25*dexponent_dT_23
                  tau_offset_13 = tau - 0.7164_dp
                  tau_offset_pow2_13 = tau_offset_13*tau_offset_13
                  bell_13 = exp(-0.171_dp*tau_offset_pow2_13)
                  tau_pow0p187 = exp(0.187_dp*ln_tau)
                  tau_pow4p187 = tau_pow0p187*tau_pow4
                  tau_factor2_27 = -0.0211716_dp*bell_13*tau_pow4p187
                  polynomial_47 = delta_pow2*tau_factor2_27
                  delta_offset_5 = delta - 0.156_dp
                  delta_offset_pow2_5 = delta_offset_5*delta_offset_5
                  exponent_24 = -0.489_dp*delta_offset_pow2_5
                  decay_26 = exp(exponent_24)
                  dexponent_dT_24 = -0.978_dp*ddelta_dT*delta_offset_5
                  ddecay_dT_26 = decay_26*dexponent_dT_24
                  tau_offset_14 = tau - 1.3444_dp
                  tau_offset_pow2_14 = tau_offset_14*tau_offset_14
                  bell_14 = exp(-0.2245_dp*tau_offset_pow2_14)
                  tau_pow0p646 = exp(0.646_dp*ln_tau)
                  tau_pow5p646 = tau_pow0p646*tau_pow5
                  tau_factor1_30 = 0.0226312_dp*bell_14*tau_pow5p646
                  polynomial_48 = delta*tau_factor1_30
                  delta_offset_6 = delta - 1.736_dp
                  delta_offset_pow2_6 = delta_offset_6*delta_offset_6
                  exponent_25 = -0.103_dp*delta_offset_pow2_6
                  decay_27 = exp(exponent_25)
                  dexponent_dT_25 = -0.206_dp*ddelta_dT*delta_offset_6
                  ddecay_dT_27 = decay_27*dexponent_dT_25
                  tau_offset_15 = tau - 1.4517_dp
                  tau_offset_pow2_15 = tau_offset_15*tau_offset_15
                  bell_15 = exp(-0.1304_dp*tau_offset_pow2_15)
                  tau_pow0p791 = exp(0.791_dp*ln_tau)
                  tau_factor3_26 = 0.032187_dp*bell_15*tau_pow0p791
                  polynomial_49 = delta_pow3*tau_factor3_26
                  delta_offset_7 = delta - 0.67_dp
                  delta_offset_pow2_7 = delta_offset_7*delta_offset_7
                  exponent_26 = -2.506_dp*delta_offset_pow2_7
                  decay_28 = exp(exponent_26)
                  dexponent_dT_26 = -5.012_dp*ddelta_dT*delta_offset_7
                  ddecay_dT_28 = decay_28*dexponent_dT_26
                  tau_offset_16 = tau - 0.7204_dp
                  tau_offset_pow2_16 = tau_offset_16*tau_offset_16
                  bell_16 = exp(-0.2785_dp*tau_offset_pow2_16)
                  tau_pow0p249 = exp(0.249_dp*ln_tau)
                  tau_pow7p249 = tau_pow0p249*tau_pow7
                  tau_factor1_31 = -0.0231752_dp*bell_16*tau_pow7p249
                  polynomial_50 = delta*tau_factor1_31
                  delta_offset_8 = delta - 1.662_dp
                  delta_offset_pow2_8 = delta_offset_8*delta_offset_8
                  exponent_27 = -1.607_dp*delta_offset_pow2_8
                  decay_29 = exp(exponent_27)
                  dexponent_dT_27 = -3.214_dp*ddelta_dT*delta_offset_8
                  ddecay_dT_29 = decay_29*dexponent_dT_27
                  tau_offset_17 = tau - 1.5445_dp
                  tau_offset_pow2_17 = tau_offset_17*tau_offset_17
                  bell_17 = exp(-0.3967_dp*tau_offset_pow2_17)
                  tau_pow0p986 = exp(0.986_dp*ln_tau)
                  tau_pow2p986 = tau_pow0p986*tau_pow2
                  tau_factor1_32 = 0.0557346_dp*bell_17*tau_pow2p986
                  polynomial_51 = delta*tau_factor1_32
                  dtau_factor1_dT_29 = -1.363584156_dp*dtau_dT*tau_pow0p754
                  dtau_factor3_dT_25 = 0.461398584_dp*dtau_dT*tau_pow0p311
                  dpolynomial_dT_55 = ddelta_dT*tau_factor1_29 + delta*dtau_factor1_dT_29 + &
                      delta_pow3*dtau_factor3_dT_25 + 3.0_dp*ddelta_dT*delta_pow2*tau_factor3_25
                  dbell_dT_13 = -0.342_dp*bell_13*dtau_dT*tau_offset_13
                  tau_pow3p187 = tau_pow0p187*tau_pow3
                  dtau_factor2_dT_27 = -0.0211716_dp*dbell_dT_13*tau_pow4p187 - &
                      0.0886454892_dp*bell_13*dtau_dT*tau_pow3p187
                  dpolynomial_dT_56 = delta_pow2*dtau_factor2_dT_27 + 2.0_dp*ddelta_dT*delta*tau_factor2_27
                  dbell_dT_14 = -0.449_dp*bell_14*dtau_dT*tau_offset_14
                  tau_pow4p646 = tau_pow0p646*tau_pow4
                  dtau_factor1_dT_30 = 0.0226312_dp*dbell_dT_14*tau_pow5p646 + &
                      0.1277757552_dp*bell_14*dtau_dT*tau_pow4p646
                  dpolynomial_dT_57 = ddelta_dT*tau_factor1_30 + delta*dtau_factor1_dT_30
                  dbell_dT_15 = -0.2608_dp*bell_15*dtau_dT*tau_offset_15
                  tau_powm0p209 = inverse_tau*tau_pow0p791
                  dtau_factor3_dT_26 = 0.032187_dp*dbell_dT_15*tau_pow0p791 + &
                      0.025459917_dp*bell_15*dtau_dT*tau_powm0p209
                  dpolynomial_dT_58 = delta_pow3*dtau_factor3_dT_26 + &
                      3.0_dp*ddelta_dT*delta_pow2*tau_factor3_26
                  dbell_dT_16 = -0.557_dp*bell_16*dtau_dT*tau_offset_16
                  tau_pow6p249 = tau_pow0p249*tau_pow6
                  dtau_factor1_dT_31 = -0.0231752_dp*dbell_dT_16*tau_pow7p249 - &
                      0.1679970248_dp*bell_16*dtau_dT*tau_pow6p249
                  dpolynomial_dT_59 = ddelta_dT*tau_factor1_31 + delta*dtau_factor1_dT_31
                  dbell_dT_17 = -0.7934_dp*bell_17*dtau_dT*tau_offset_17
                  tau_pow1p986 = tau*tau_pow0p986
                  dtau_factor1_dT_32 = 0.0557346_dp*dbell_dT_17*tau_pow2p986 + &
                      0.1664235156_dp*bell_17*dtau_dT*tau_pow1p986
                  dpolynomial_dT_60 = ddelta_dT*tau_factor1_32 + delta*dtau_factor1_dT_32
                  tau_pow0p6844 = exp(0.6844_dp*ln_tau)
                  tau_pow0p989 = exp(0.989_dp*ln_tau)
                  tau_pow0p489 = exp(0.489_dp*ln_tau)
                  tau_factor1_33 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
                  tau_powm0p3156 = inverse_tau*tau_pow0p6844
                  tau_powm0p011 = inverse_tau*tau_pow0p989
                  tau_powm0p511 = inverse_tau*tau_pow0p489
                  dtau_factor1_dT_33 = 2.0868889_dp*dtau_dT*tau_powm0p011 - &
                      4.747292692_dp*dtau_dT*tau_powm0p3156 + 2.21056851_dp*dtau_dT*tau_powm0p511
                  tau_pow0p1444 = exp(0.1444_dp*ln_tau)
                  tau_pow0p803 = exp(0.803_dp*ln_tau)
                  tau_powm0p197 = inverse_tau*tau_pow0p803
                  dtau_factor2_dT_28 = 0.588248892_dp*dtau_dT*tau_powm0p197 - &
                      1.534480184_dp*dtau_dT*tau_pow0p1444
                  tau_pow0p409 = exp(0.409_dp*ln_tau)
                  dtau_factor3_dT_27 = 0.184557865_dp*dtau_dT*tau_pow0p409
                  dtau_factor4_dT_17 = 0.01_dp*dtau_dT
                  tau_pow1p144 = tau*tau_pow0p1444
                  tau_factor2_28 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow1p144
                  tau_pow1p409 = tau*tau_pow0p409
                  tau_factor3_27 = 0.130985_dp*tau_pow1p409
                  tau_factor4_17 = 0.01_dp*tau
                  dpolynomial_dT_61 = ddelta_dT*tau_factor1_33 + delta*dtau_factor1_dT_33 + &
                      delta_pow2*dtau_factor2_dT_28 + delta_pow3*dtau_factor3_dT_27 + &
                      delta_pow4*dtau_factor4_dT_17 + 2.0_dp*ddelta_dT*delta*tau_factor2_28 + &
                      3.0_dp*ddelta_dT*delta_pow2*tau_factor3_27 + 4.0_dp*ddelta_dT*delta_pow3*tau_factor4_17
                  dalpha_r_dT_6 = ddecay_dT*polynomial_46 + ddecay_dT_25*polynomial_47 + &
                      ddecay_dT_26*polynomial_48 + ddecay_dT_27*polynomial_49 + ddecay_dT_28*polynomial_50 + &
                      ddecay_dT_29*polynomial_51 + decay*dpolynomial_dT_55 + decay_25*dpolynomial_dT_56 + &
                      decay_26*dpolynomial_dT_57 + decay_27*dpolynomial_dT_58 + decay_28*dpolynomial_dT_59 + &
                      decay_29*dpolynomial_dT_60 + dpolynomial_dT_61
                  dsolute_part_dT_6 = dalpha_r_dT_6
                else
                  dsolute_part_dT_6 = 0.0_dp
                end if
                dsolute_part_dT_5 = dsolute_part_dT_6
              end if
              dsolute_part_dT_4 = dsolute_part_dT_5
            end if
            dsolute_part_dT_3 = dsolute_part_dT_4
          end if
          dsolute_part_dT_2 = dsolute_part_dT_3
        end if
        dsolute_part_dT = dsolute_part_dT_2
      end if
      dln_phi_infinite_dT = d2alpha_r_dn2_dT - dZ_vapor_dT/Z_vapor + dsolute_part_dT
    else
      R = 8.31446261815324_dp
      RT = R*T
      inverse_RT = 1.0_dp/RT
      sqrt_a_c1 = SQRT_A_C_OF(solvent)
      inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
      sqrt_T_3 = sqrt(T)
      sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T_3
      kappa1 = KAPPA_OF(solvent)
      terms_2 = (sqrt_Tr1 - 1.0_dp)*kappa1 - 1.0_dp
      sqrt_alpha1 = abs(terms_2)
      sqrt_a1 = sqrt_a_c1*sqrt_alpha1
      sqrt_a1_pow2 = sqrt_a1*sqrt_a1
      A_over_RT = inverse_RT*sqrt_a1_pow2
      P_sat_2 = Pc*exp_ln_Pr_sat
      inverse_P_sat = 1.0_dp/P_sat_2
      V_ideal = RT*inverse_P_sat
      inverse_V_ideal = 1.0_dp/V_ideal
      V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
      b1 = B_OF(solvent)
      B_star = b1*inverse_V_ideal
      c2 = B_star - 1.0_dp
      c2_pow2 = c2*c2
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
      factors_9 = (Z_rough + c2)*Z_rough
      dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_9
      cubic = (c1 + factors_9)*Z_rough + c0
      Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
      inverse_Z_largest = 1.0_dp/Z_largest
      Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
      Z_largest_powm3 = Z_largest_powm2*inverse_Z_largest
      ddpacking_dV_dZ = 2.0_dp*V_ideal_powm2*Z_largest_powm3*b1
      packing = b1*inverse_V_ideal*inverse_Z_largest
      base_6 = 1.0_dp - 0.41421356237309503_dp*packing
      inverse = 1.0_dp/base_6
      base_7 = 1.0_dp + 2.414213562373095_dp*packing
      inverse_base = 1.0_dp/base_6
      base_powm2 = inverse_base*inverse_base
      dpacking_dV = -V_ideal_powm2*Z_largest_powm2*b1
      dpacking_dZ = -Z_largest_powm2*b1*inverse_V_ideal
      base_powm3 = base_powm2*inverse_base
      inverse_2 = 1.0_dp/base_7
      terms_3 = 2.414213562373095_dp*dpacking_dV*inverse + &
          0.41421356237309503_dp*base_7*base_powm2*dpacking_dV
      inverse_base_2 = 1.0_dp/base_7
      base_powm2_2 = inverse_base_2*inverse_base_2
      ddattraction_dV_dZ = 0.3535533905932738_dp*(2.414213562373095_dp*ddpacking_dV_dZ*inverse + &
          0.41421356237309503_dp*base_7*base_powm2*ddpacking_dV_dZ + &
          2.0_dp*base_powm2*dpacking_dV*dpacking_dZ + 0.3431457505076198_dp*base_7*base_powm3*dpacking_dV* &
          dpacking_dZ)*base_6*inverse_2 - 0.14644660940672624_dp*dpacking_dZ*inverse_2*terms_3 - &
          0.8535533905932737_dp*base_6*base_powm2_2*dpacking_dZ*terms_3
      inverse_b1 = 1.0_dp/b1
      base_8 = 1.0_dp - packing
      inverse_3 = 1.0_dp/base_8
      inverse_base_3 = 1.0_dp/base_8
      base_powm2_3 = inverse_base_3*inverse_base_3
      ddrepulsion_dV_dZ = ddpacking_dV_dZ*inverse_3 + base_powm2_3*dpacking_dV*dpacking_dZ
      ddF_dV_dZ = ddrepulsion_dV_dZ - A_over_RT*ddattraction_dV_dZ*inverse_b1
      dpressure_dZ = (-ddF_dV_dZ - Z_largest_powm2*inverse_V_ideal)*RT
      dattraction_dV = 0.3535533905932738_dp*base_6*inverse_2*terms_3
      drepulsion_dV = dpacking_dV*inverse_3
      dF_dV = drepulsion_dV - A_over_RT*dattraction_dV*inverse_b1
      V_ideal_powm3 = V_ideal_powm2*inverse_V_ideal
      P_sat_powm2 = inverse_P_sat*inverse_P_sat
      dV_ideal_dT = R*inverse_P_sat - P_sat_powm2*RT*dP_sat_dT
      ddpacking_dV_dT = 2.0_dp*V_ideal_powm3*Z_largest_powm2*b1*dV_ideal_dT
      dpacking_dT = -V_ideal_powm2*b1*dV_ideal_dT*inverse_Z_largest
      ddattraction_dV_dT = 0.3535533905932738_dp*(2.414213562373095_dp*ddpacking_dV_dT*inverse + &
          0.41421356237309503_dp*base_7*base_powm2*ddpacking_dV_dT + &
          2.0_dp*base_powm2*dpacking_dT*dpacking_dV + 0.3431457505076198_dp*base_7*base_powm3*dpacking_dT* &
          dpacking_dV)*base_6*inverse_2 - 0.14644660940672624_dp*dpacking_dT*inverse_2*terms_3 - &
          0.8535533905932737_dp*base_6*base_powm2_2*dpacking_dT*terms_3
      inverse_T = 1.0_dp/T
      T_powm0p5_2 = inverse_T*sqrt_T_3
      dsqrt_Tr1_dT = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc1
      dsqrt_alpha1_dT = dsqrt_Tr1_dT*kappa1*signum(terms_2)
      dsqrt_a1_dT = dsqrt_alpha1_dT*sqrt_a_c1
      dA_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1
      RT_powm2 = inverse_RT*inverse_RT
      dA_over_RT_dT = dA_dT*inverse_RT - R*RT_powm2*sqrt_a1_pow2
      ddrepulsion_dV_dT = ddpacking_dV_dT*inverse_3 + base_powm2_3*dpacking_dT*dpacking_dV
      ddF_dV_dT = ddrepulsion_dV_dT - A_over_RT*ddattraction_dV_dT*inverse_b1 - &
          dA_over_RT_dT*dattraction_dV*inverse_b1
      dpressure_dT = (inverse_V_ideal*inverse_Z_largest - dF_dV)*R + (-ddF_dV_dT - &
          V_ideal_powm2*dV_ideal_dT*inverse_Z_largest)*RT
      dZ_dT = (dP_sat_dT - dpressure_dT)/dpressure_dZ
      dln_Z_dT = dZ_dT*inverse_Z_largest
      b2 = B_OF(gas)
      b1_powm2 = inverse_b1*inverse_b1
      V = V_ideal*Z_largest
      inverse_V = 1.0_dp/V
      V_powm2 = inverse_V*inverse_V
      dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
      dpacking_dT_2 = -V_powm2*b1*dV_dT
      packing_2 = b1*inverse_V
      base_9 = 1.0_dp - 0.41421356237309503_dp*packing_2
      inverse_4 = 1.0_dp/base_9
      base_10 = 1.0_dp + 2.414213562373095_dp*packing_2
      inverse_base_4 = 1.0_dp/base_9
      base_powm2_4 = inverse_base_4*inverse_base_4
      inverse_5 = 1.0_dp/base_10
      dattraction_dT = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dT_2*inverse_4 + &
          0.41421356237309503_dp*base_10*base_powm2_4*dpacking_dT_2)*base_9*inverse_5
      attraction = 0.3535533905932738_dp*log(base_10*inverse_4)
      ddpacking_dB_dT = -V_powm2*dV_dT
      base_powm3_2 = base_powm2_4*inverse_base_4
      terms_4 = 2.414213562373095_dp*inverse_4*inverse_V + &
          0.41421356237309503_dp*base_10*base_powm2_4*inverse_V
      inverse_base_5 = 1.0_dp/base_10
      base_powm2_5 = inverse_base_5*inverse_base_5
      ddattraction_dB_dT = 0.3535533905932738_dp*(2.414213562373095_dp*ddpacking_dB_dT*inverse_4 + &
          0.41421356237309503_dp*base_10*base_powm2_4*ddpacking_dB_dT + &
          2.0_dp*base_powm2_4*dpacking_dT_2*inverse_V + 0.3431457505076198_dp*base_10*base_powm3_2* &
          dpacking_dT_2*inverse_V)*base_9*inverse_5 - 0.14644660940672624_dp*dpacking_dT_2*inverse_5*terms_4 &
          - 0.8535533905932737_dp*base_9*base_powm2_5*dpacking_dT_2*terms_4
      dattraction_dB = 0.3535533905932738_dp*base_9*inverse_5*terms_4
      base_11 = 1.0_dp - packing_2
      inverse_6 = 1.0_dp/base_11
      inverse_base_6 = 1.0_dp/base_11
      base_powm2_6 = inverse_base_6*inverse_base_6
      ddrepulsion_dB_dT = ddpacking_dB_dT*inverse_6 + base_powm2_6*dpacking_dT_2*inverse_V
      ddF_dB_dT = A_over_RT*b1_powm2*dattraction_dT + attraction*b1_powm2*dA_over_RT_dT - &
          A_over_RT*ddattraction_dB_dT*inverse_b1 - dA_over_RT_dT*dattraction_dB*inverse_b1 + &
          ddrepulsion_dB_dT
      k12 = K12_OF(gas)
      terms_5 = 1.0_dp - k12
      A_row2 = sqrt_a1*terms_5
      sqrt_a_c2 = SQRT_A_C_OF(gas)
      inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
      sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T_3
      kappa2 = KAPPA_OF(gas)
      terms_6 = (sqrt_Tr2 - 1.0_dp)*kappa2 - 1.0_dp
      sqrt_alpha2 = abs(terms_6)
      sqrt_a2 = sqrt_a_c2*sqrt_alpha2
      dA_dy2 = 2.0_dp*A_row2*sqrt_a2
      d2A_over_RT_dA_dT = -R*RT_powm2
      ddF_dA_dT = -attraction*d2A_over_RT_dA_dT*inverse_b1 - dattraction_dT*inverse_RT*inverse_b1
      dF_dA = -attraction*inverse_RT*inverse_b1
      dsqrt_Tr2_dT = 0.5_dp*T_powm0p5_2*inverse_sqrt_Tc2
      dsqrt_alpha2_dT = dsqrt_Tr2_dT*kappa2*signum(terms_6)
      dsqrt_a2_dT = dsqrt_alpha2_dT*sqrt_a_c2
      dA_row2_dT = dsqrt_a1_dT*terms_5
      ddA_dy2_dT = 2.0_dp*A_row2*dsqrt_a2_dT + 2.0_dp*dA_row2_dT*sqrt_a2
      drepulsion_dT = dpacking_dT_2*inverse_6
      dln_phi2_dT = b2*ddF_dB_dT - dln_Z_dT + dA_dy2*ddF_dA_dT + dF_dA*ddA_dy2_dT + drepulsion_dT
      dln_phi_infinite_dT = dln_phi2_dT
    end if
    slope_2 = dln_phi_infinite_dT/dP_sat_dT
    T_lowest = T_LOWEST_OF(solvent)
    slope = slope_2
    in_range = merge(1.0_dp, 0.0_dp, (Tc >= T) .and. (T_lowest <= T))

    if (present(slope_out)) slope_out = slope
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(slope))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine pxy_reduction_phi_slope

  ! The relative standard uncertainty of Henry's constant, and its parts.
  ! Range: any
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 16 to 18
  elemental subroutine pxy_reduction_budget(P, x, y, phi, u_x, u_y, u_P, slope, u_fit, x_out, y_out, P_out, &
      phi_out, experimental_out, total_out, status)
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! x [1]: mole fraction in the liquid
    real(dp), intent(in) :: x
    ! y [1]: mole fraction in the vapour
    real(dp), intent(in) :: y
    ! phi [1]: the solute's fugacity coefficient at infinite dilution
    real(dp), intent(in) :: phi
    ! u_x [1]: standard uncertainty of x
    real(dp), intent(in) :: u_x
    ! u_y [1]: standard uncertainty of y
    real(dp), intent(in) :: u_y
    ! u_P [Pa]: standard uncertainty of P
    real(dp), intent(in) :: u_P
    ! slope [1/Pa]: the derivative of ln(phi) by the vapour pressure
    real(dp), intent(in) :: slope
    ! u_fit [1]: relative standard uncertainty of the extrapolation
    real(dp), intent(in) :: u_fit
    real(dp), intent(out), optional :: x_out  ! 1
    real(dp), intent(out), optional :: y_out  ! 1
    real(dp), intent(out), optional :: P_out  ! 1
    real(dp), intent(out), optional :: phi_out  ! 1
    real(dp), intent(out), optional :: experimental_out  ! 1
    real(dp), intent(out), optional :: total_out  ! 1
    integer, intent(out) :: status
    real(dp) :: inverse_x, x_powm2, dordinate_dx, ordinate, inverse_ordinate, from_x, dordinate_dy, from_y, &
        dordinate_dP, from_P, dordinate_dphi, from_phi, from_P_pow2, from_phi_pow2, from_x_pow2, from_y_pow2, &
        experimental_2, experimental_pow2, u_fit_pow2, total_2, x_2, y_2, P_2, phi_2, experimental, total, &
        in_range

    inverse_x = 1.0_dp/x
    x_powm2 = inverse_x*inverse_x
    dordinate_dx = -x_powm2*phi*y*P
    ordinate = inverse_x*phi*y*P
    inverse_ordinate = 1.0_dp/ordinate
    from_x = abs(dordinate_dx*inverse_ordinate*u_x)
    dordinate_dy = inverse_x*phi*P
    from_y = abs(dordinate_dy*inverse_ordinate*u_y)
    dordinate_dP = inverse_x*phi*y
    from_P = abs(dordinate_dP*inverse_ordinate*u_P)
    dordinate_dphi = inverse_x*y*P
    from_phi = abs(dordinate_dphi*inverse_ordinate*phi*slope*u_P)
    from_P_pow2 = from_P*from_P
    from_phi_pow2 = from_phi*from_phi
    from_x_pow2 = from_x*from_x
    from_y_pow2 = from_y*from_y
    experimental_2 = sqrt(from_P_pow2 + from_phi_pow2 + from_x_pow2 + from_y_pow2)
    experimental_pow2 = experimental_2*experimental_2
    u_fit_pow2 = u_fit*u_fit
    total_2 = sqrt(experimental_pow2 + u_fit_pow2)
    x_2 = from_x
    y_2 = from_y
    P_2 = from_P
    phi_2 = from_phi
    experimental = experimental_2
    total = total_2
    in_range = 1.0_dp

    if (present(x_out)) x_out = x_2
    if (present(y_out)) y_out = y_2
    if (present(P_out)) P_out = P_2
    if (present(phi_out)) phi_out = phi_2
    if (present(experimental_out)) experimental_out = experimental
    if (present(total_out)) total_out = total
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(x_2))
    if (in_range < 1.0_dp .or. .not. P > 0.0_dp .or. missing(x) .or. missing(y) .or. missing(phi) .or. &
        missing(u_x) .or. missing(u_y) .or. missing(u_P) .or. missing(slope) .or. missing(u_fit)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine pxy_reduction_budget
end module gassol_pxy_reduction
