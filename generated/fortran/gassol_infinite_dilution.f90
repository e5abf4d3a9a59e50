! Generated from derivations/henry/infinite_dilution.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py infinite_dilution
! A solute's fugacity coefficient in saturated vapour, and KD from Henry's constant.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_infinite_dilution
  use gassol_internal
  implicit none
  private
  public :: infinite_dilution_fugacity_coefficient
  public :: infinite_dilution_distribution
  public :: infinite_dilution_critical_henry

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
  real(dp), parameter :: B_OF(0:16) = [1.4718136754730619e-05_dp, 1.079014180975408e-05_dp, &
      2.0043030270951288e-05_dp, 2.4522656786454822e-05_dp, 3.2080000545599235e-05_dp, &
      1.653769942843769e-05_dp, 1.4765597869857503e-05_dp, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, 2.6818234503316704e-05_dp, &
      2.680096489317975e-05_dp, 4.053450336932224e-05_dp, 5.490323241734005e-05_dp, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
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
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]

contains

  ! The solute's fugacity coefficient at infinite dilution in the solvent's saturated vapour.
  ! Range: the solvent's triple point to its critical point
  ! Source: Neumann, Herrig, Bell, Beckmüller, Lemmon, Thol and Span, Int. J. Thermophys. 44 (2023),
  !   doi:10.1007/s10765-023-03263-6, for CO2 (GERG-2008 for H2 in it); Peng-Robinson for H2O and D2O
  elemental subroutine infinite_dilution_fugacity_coefficient(solvent, gas, T, phi_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: phi_out  ! 1
    integer, intent(out) :: status
    real(dp) :: Tc, R, rho_c, Tc_2, inverse_Tc, t_2, ln_t, t_pow0p34, sqrt_t, t_pow0p3333, t_pow0p6667, &
        t_pow2, t_pow4, t_pow4p667, t_pow2p333, rho_vapor, Pc, Tr, t_pow1p5, wagner_sum, ln_Pr_sat, P_sat, &
        inverse_T, Z_vapor, delta, exponent, decay, beta_v, v_cross, dv_reducing_dn2, ddelta_dn2, &
        dexponent_dn2, ddecay_dn2, tau, sqrt_tau, tau_pow1p5, tau_factor1, delta_pow2, tau_factor2, &
        delta_pow4, tau_pow2, tau_pow2p5, tau_factor4, delta_pow5, tau_factor5, delta_pow3, delta_pow6, &
        tau_factor6, polynomial, exponent_2, decay_2, dexponent_dn2_2, ddecay_dn2_2, delta_pow8, tau_pow3, &
        tau_pow6, tau_factor1_2, tau_pow4, tau_pow8, tau_factor4_2, delta_pow7, tau_factor7, polynomial_2, &
        exponent_3, decay_3, dexponent_dn2_3, ddecay_dn2_3, tau_pow7, tau_factor2_2, tau_pow16, tau_pow12, &
        tau_factor3, polynomial_3, exponent_4, decay_4, dexponent_dn2_4, ddecay_dn2_4, delta_pow10, &
        tau_factor10, tau_pow24, tau_pow5, tau_pow10, tau_pow11, tau_pow22, tau_factor5_2, tau_factor6_2, &
        tau_factor7_2, tau_factor8, polynomial_4, exponent_5, decay_5, dexponent_dn2_5, ddecay_dn2_5, &
        tau_pow14, tau_pow28, tau_factor4_3, polynomial_5, exponent_6, decay_6, dexponent_dn2_6, &
        ddecay_dn2_6, tau_factor8_2, polynomial_6, delta_offset, delta_offset_pow2, exponent_7, decay_7, &
        dexponent_dn2_7, ddecay_dn2_7, tau_offset, tau_offset_pow2, bell, tau_offset_2, tau_offset_pow2_2, &
        bell_2, tau_factor2_3, polynomial_7, exponent_8, decay_8, dexponent_dn2_8, ddecay_dn2_8, &
        tau_offset_3, tau_offset_pow2_3, bell_3, tau_factor3_2, polynomial_8, exponent_9, decay_9, &
        dexponent_dn2_9, ddecay_dn2_9, tau_offset_4, tau_offset_pow2_4, bell_4, tau_factor3_3, polynomial_9, &
        beta_T, T_cross, dT_reducing_dn2, dtau_dn2, dtau_factor1_dn2, dtau_factor2_dn2, dtau_factor4_dn2, &
        dtau_factor5_dn2, dtau_factor6_dn2, dpolynomial_dn2, dtau_factor1_dn2_2, dtau_factor4_dn2_2, &
        dtau_factor7_dn2, dpolynomial_dn2_2, dtau_factor2_dn2_2, tau_pow15, dtau_factor3_dn2, &
        dpolynomial_dn2_3, dtau_factor10_dn2, tau_pow23, tau_pow20, tau_pow21, dtau_factor5_dn2_2, &
        dtau_factor6_dn2_2, dtau_factor7_dn2_2, dtau_factor8_dn2, delta_pow9, dpolynomial_dn2_4, tau_pow13, &
        tau_pow26, tau_pow27, dtau_factor4_dn2_3, dpolynomial_dn2_5, dtau_factor8_dn2_2, dpolynomial_dn2_6, &
        dbell_dn2, dbell_dn2_2, dtau_factor2_dn2_3, dpolynomial_dn2_7, dbell_dn2_3, dtau_factor3_dn2_2, &
        dpolynomial_dn2_8, dbell_dn2_4, dtau_factor3_dn2_3, dpolynomial_dn2_9, tau_offset_5, &
        tau_offset_pow2_5, square, sqrt_square, square_pow2, square_pow3, square_pow3p5, ln_square, &
        square_pow0p3333, square_pow0p6667, square_pow1p667, theta, theta_pow2, Delta_2, sqrt_Delta, &
        Delta_pow0p25, Delta_pow0p125, Delta_pow0p75, Delta_pow0p875, decay_10, psi_delta, critical_term, &
        psi_tau, dpsi_tau_dn2, dsquare_dn2, ddecay_dn2_10, dpsi_delta_dn2, inverse_Delta, Delta_powm0p125, &
        square_pow2p5, dtheta_dn2, factors, dDelta_dn2_2, dDelta_b_dn2, dcritical_term_dn2, Delta_3, &
        sqrt_Delta_2, Delta_pow0p25_2, Delta_pow0p125_2, Delta_pow0p75_2, Delta_pow0p875_2, decay_11, &
        psi_delta_2, critical_term_2, ddecay_dn2_11, dpsi_delta_dn2_2, inverse_Delta_2, Delta_powm0p125_2, &
        dDelta_dn2_3, dDelta_b_dn2_2, dcritical_term_dn2_2, ln_Delta, Delta_pow0p925, critical_term_3, &
        Delta_powm0p075, dDelta_b_dn2_3, dcritical_term_dn2_3, dcritical_terms_dn2, tau_pow0p25, tau_pow0p75, &
        tau_factor1_3, inverse_tau, tau_powm0p25, dtau_factor1_dn2_3, dtau_factor2_dn2_4, dtau_factor3_dn2_4, &
        tau_factor2_4, tau_factor3_4, dpolynomial_dn2_10, dalpha_r_dn2, tau_factor1_4, tau_pow3p5, &
        tau_pow1p25, tau_factor3_5, tau_factor4_4, tau_factor6_3, tau_pow2p75, tau_factor7_3, tau_factor8_3, &
        polynomial_10, tau_factor1_5, tau_factor2_5, tau_factor3_6, tau_factor4_5, tau_factor5_3, &
        tau_factor8_4, polynomial_11, tau_factor4_6, tau_factor5_4, tau_factor8_5, polynomial_12, &
        tau_factor3_7, tau_factor5_5, tau_factor6_4, tau_factor9, polynomial_13, tau_factor2_6, &
        polynomial_14, tau_offset_6, tau_offset_pow2_6, bell_5, tau_factor3_8, polynomial_15, tau_factor1_6, &
        polynomial_16, tau_pow0p125, tau_pow0p875, tau_factor1_7, tau_factor2_7, tau_pow0p375, tau_factor3_9, &
        polynomial_17, alpha_r, base, base_pow2, factors_2, exponent_10, decay_12, ln_tau, tau_pow0p2
    real(dp) :: tau_pow3p2, tau_factor1_8, polynomial_18, exponent_11, decay_13, tau_factor1_9, &
        polynomial_19, factors_3, exponent_12, decay_14, tau_factor1_10, polynomial_20, exponent_13, &
        decay_15, tau_pow3p75, tau_factor2_8, polynomial_21, tau_pow0p85, tau_pow1p85, tau_factor2_9, &
        tau_pow0p4, tau_pow1p4, tau_factor3_10, polynomial_22, departure, solute_part, tau_factor1_11, &
        tau_pow5p5, tau_factor10_2, tau_factor2_10, tau_factor3_11, tau_factor5_6, tau_pow8p5, tau_factor6_5, &
        tau_factor7_4, tau_pow6p5, tau_factor8_6, polynomial_23, tau_factor2_11, tau_pow9, tau_pow18, &
        tau_factor3_12, tau_factor4_7, tau_pow17, tau_factor5_7, polynomial_24, tau_factor1_12, tau_powm0p5, &
        tau_factor2_12, tau_factor3_13, tau_factor7_5, tau_factor8_7, polynomial_25, alpha_r_2, &
        solute_part_2, tau_factor1_13, tau_factor10_3, tau_factor3_14, tau_factor4_8, tau_factor5_8, &
        polynomial_26, tau_factor2_13, tau_factor4_9, tau_factor8_8, polynomial_27, tau_factor3_15, &
        tau_factor5_9, tau_factor6_6, tau_factor7_6, tau_factor8_9, tau_factor9_2, polynomial_28, &
        tau_factor5_10, tau_factor6_7, polynomial_29, tau_offset_7, tau_offset_pow2_7, bell_6, &
        tau_factor1_14, tau_offset_8, tau_offset_pow2_8, bell_7, tau_offset_9, tau_offset_pow2_9, bell_8, &
        tau_factor2_14, bell_9, tau_factor3_16, polynomial_30, tau_factor1_15, tau_factor2_15, &
        tau_factor3_17, tau_factor4_10, polynomial_31, alpha_r_3, base_2, base_pow2_2, exponent_14, decay_16, &
        tau_pow0p9, tau_pow1p9, tau_factor1_16, polynomial_32, base_3, base_pow2_3, exponent_15, decay_17, &
        tau_pow0p57, tau_pow1p57, tau_factor1_17, polynomial_33, base_4, base_pow2_4, exponent_16, decay_18, &
        tau_pow0p73, tau_pow2p73, tau_factor1_18, polynomial_34, base_5, base_pow2_5, exponent_17, decay_19, &
        tau_pow0p08, tau_pow1p08, tau_factor2_16, polynomial_35, tau_pow0p22, tau_pow3p22, tau_factor2_17, &
        tau_pow2p9, tau_factor3_18, polynomial_36, departure_2, solute_part_3, tau_pow0p625, tau_factor2_18, &
        tau_pow1p75, tau_factor5_11, polynomial_37, tau_pow3p625, tau_factor1_19, tau_factor4_11, &
        polynomial_38, tau_pow14p5, tau_factor3_19, tau_factor4_12, polynomial_39, tau_pow1p125, &
        tau_factor1_20, tau_pow1p375, tau_factor2_19, tau_factor3_20, tau_factor7_7, polynomial_40, &
        alpha_r_4, tau_pow0p94, tau_factor2_20, tau_pow0p944, tau_pow3p944, tau_factor4_13, polynomial_41, &
        delta_offset_2, delta_offset_pow2_2, exponent_18, decay_20, tau_offset_10, tau_offset_pow2_10, &
        bell_10, tau_pow0p53, tau_pow2p53, tau_factor1_21, polynomial_42, delta_offset_3, &
        delta_offset_pow2_3, exponent_19, decay_21, tau_offset_11, tau_offset_pow2_11, bell_11, tau_pow0p38, &
        tau_pow4p38, tau_factor1_22, polynomial_43, tau_pow0p26, tau_pow3p26, tau_pow0p82, tau_pow2p82, &
        tau_factor1_23, polynomial_44, departure_3, solute_part_4, tau_factor1_24, tau_factor5_12, &
        tau_factor6_8, polynomial_45, tau_factor1_25, tau_factor2_21, tau_factor3_21, tau_factor4_14, &
        polynomial_46, tau_factor3_22, tau_factor5_13, tau_factor8_10, polynomial_47, tau_factor2_22, &
        tau_factor3_23, tau_factor4_15, tau_factor5_14, tau_factor6_9, polynomial_48, tau_offset_12, &
        tau_offset_pow2_12, bell_12, tau_factor2_23, polynomial_49, exponent_20, decay_22, tau_factor0, &
        tau_factor1_26, tau_factor10_4, tau_pow4p5, tau_factor2_24, tau_factor4_16, tau_factor8_11, &
        tau_factor9_3, polynomial_50, alpha_r_5, tau_factor3_24, polynomial_51, exponent_21, decay_23, &
        tau_pow0p95, tau_pow3p95, tau_factor1_27, polynomial_52, exponent_22, decay_24, tau_pow7p95, &
        tau_factor2_25, polynomial_53, tau_pow0p6, tau_pow2p6, tau_factor1_28, tau_pow1p95, tau_factor2_26, &
        polynomial_54, departure_4, solute_part_5, tau_pow0p754, tau_pow1p754, tau_factor1_29, tau_pow0p311, &
        tau_pow1p311, tau_factor3_25, polynomial_55, delta_offset_4, delta_offset_pow2_4, exponent_23, &
        decay_25, tau_offset_13, tau_offset_pow2_13, bell_13, tau_pow0p187, tau_pow4p187, tau_factor2_27, &
        polynomial_56, delta_offset_5, delta_offset_pow2_5, exponent_24, decay_26, tau_offset_14, &
        tau_offset_pow2_14, bell_14, tau_pow0p646, tau_pow5p646, tau_factor1_30, polynomial_57, &
        delta_offset_6, delta_offset_pow2_6, exponent_25, decay_27, tau_offset_15, tau_offset_pow2_15, &
        bell_15, tau_pow0p791, tau_factor3_26, polynomial_58, delta_offset_7, delta_offset_pow2_7, &
        exponent_26, decay_28, tau_offset_16, tau_offset_pow2_16, bell_16, tau_pow0p249, tau_pow7p249, &
        tau_factor1_31, polynomial_59, delta_offset_8
    real(dp) :: delta_offset_pow2_8, exponent_27, decay_29, tau_offset_17, tau_offset_pow2_17, bell_17, &
        tau_pow0p986, tau_pow2p986, tau_factor1_32, polynomial_60, tau_pow0p6844, tau_pow0p989, tau_pow0p489, &
        tau_factor1_33, tau_pow0p1444, tau_pow1p144, tau_pow0p803, tau_factor2_28, tau_pow0p409, &
        tau_pow1p409, tau_factor3_27, tau_factor4_17, polynomial_61, alpha_r_6, solute_part_6, &
        ln_phi_infinite, b1, Pc_2, inverse_Tc_2, Tr_2, t_3, t_pow2_2, t_pow4_2, t_pow3, sqrt_t_2, t_pow6, &
        t_pow7, t_pow7p5, t_pow1p5_2, t_pow3p5, wagner_sum_2, ln_t_2, t_pow0p6, t_pow3p6, t_pow0p89, &
        t_pow1p89, wagner_sum_3, wagner_sum_4, ln_Pr_sat_2, P_sat_2, RT, V_ideal, inverse_V_ideal, B_star, &
        c2, c2_pow2, dA_over_RT_dA, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T_3, sqrt_Tr1, kappa1, sqrt_alpha1, &
        sqrt_a1, sqrt_a1_pow2, A_over_RT, A_star, c1, p, p_pow2, p_pow3, c0, c2_pow3, q, q_pow2, &
        discriminant, radius, depressed_root, u, Z_rough, factors_4, dcubic_dZ, cubic, Z_largest, ln_Z, b2, &
        V, dpacking_dB, packing, base_6, inverse, terms, attraction, inverse_b1, b1_powm2, inverse_base, &
        base_powm2, dattraction_dB, terms_2, drepulsion_dB, dF_dB, k12, A_row2, sqrt_a_c2, inverse_sqrt_Tc2, &
        sqrt_Tr2, kappa2, sqrt_alpha2, sqrt_a2, dA_dy2, dF_dA, repulsion, ln_phi2, phi_2, T_lowest, phi, &
        in_range

    if (.not. known(solvent, 99328_int64) .or. .not. known(gas, 131071_int64)) then
      if (present(phi_out)) phi_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Tc = TC_OF(solvent)
    if (solvent == GASSOL_CO2) then
      R = 8.31446261815324_dp
      rho_c = 10624.906270876032_dp
      Tc_2 = 304.1282_dp
      inverse_Tc = 1.0_dp/Tc_2
      t_2 = (Tc_2 - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow0p34 = exp(0.34_dp*ln_t)
      sqrt_t = sqrt(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow4p667 = t_pow0p6667*t_pow4
      t_pow2p333 = t_pow0p3333*t_pow2
      rho_vapor = rho_c*exp(-4.6008549_dp*t_2 - 1.7074879_dp*t_pow0p34 - 0.8227467_dp*sqrt_t - &
          29.742252_dp*t_pow4p667 - 10.111178_dp*t_pow2p333)
      Pc = 7377300.0_dp
      Tr = inverse_Tc*T
      t_pow1p5 = sqrt_t*t_2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
      ln_Pr_sat = wagner_sum/Tr
      P_sat = Pc*exp(ln_Pr_sat)
      inverse_T = 1.0_dp/T
      Z_vapor = P_sat*inverse_T/(R*rho_vapor)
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
            0.0550686686128_dp*dcritical_term_dn2_2*psi_tau + 0.726086323499_dp*critical_term_3*dpsi_tau_dn2 &
            + 0.726086323499_dp*dcritical_term_dn2_3*psi_tau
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
                polynomial_46 = delta*tau_factor1_25 + delta_pow2*tau_factor2_21 + delta_pow3*tau_factor3_21 &
                    + delta_pow4*tau_factor4_14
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
                tau_factor0 = 12.71069467_dp*bell_8*tau - 6.287171518_dp*bell_8 - &
                    6.423953466_dp*bell_8*tau_pow2
                tau_powm0p5 = inverse_tau*sqrt_tau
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
                  polynomial_61 = delta*tau_factor1_33 + delta_pow2*tau_factor2_28 + &
                      delta_pow3*tau_factor3_27 + delta_pow4*tau_factor4_17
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
    else
      b1 = B_OF(solvent)
      Pc_2 = PC_OF(solvent)
      inverse_Tc_2 = 1.0_dp/Tc
      Tr_2 = inverse_Tc_2*T
      if (solvent == GASSOL_H2O) then
        t_3 = (Tc - T)*inverse_Tc_2
        t_pow2_2 = t_3*t_3
        t_pow4_2 = t_pow2_2*t_pow2_2
        t_pow3 = t_3*t_pow2_2
        sqrt_t_2 = sqrt(t_3)
        t_pow6 = t_pow3*t_pow3
        t_pow7 = t_3*t_pow6
        t_pow7p5 = sqrt_t_2*t_pow7
        t_pow1p5_2 = sqrt_t_2*t_3
        t_pow3p5 = sqrt_t_2*t_pow3
        wagner_sum_2 = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_3 - 15.9618719_dp*t_pow4_2 - &
            11.7866497_dp*t_pow3 + 1.84408259_dp*t_pow1p5_2 + 22.6807411_dp*t_pow3p5
      else
        if (solvent == GASSOL_D2O) then
          t_3 = (Tc - T)*inverse_Tc_2
          ln_t_2 = log(t_3)
          t_pow0p6 = exp(0.6_dp*ln_t_2)
          t_pow2_2 = t_3*t_3
          t_pow3 = t_3*t_pow2_2
          t_pow3p6 = t_pow0p6*t_pow3
          t_pow0p89 = exp(0.89_dp*ln_t_2)
          t_pow1p89 = t_3*t_pow0p89
          wagner_sum_3 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_3 - &
              27.81128_dp*t_pow2_2 + 9.355913_dp*t_pow3
        else
          if (solvent == GASSOL_CO2) then
            t_3 = (Tc - T)*inverse_Tc_2
            t_pow2_2 = t_3*t_3
            t_pow4_2 = t_pow2_2*t_pow2_2
            sqrt_t_2 = sqrt(t_3)
            t_pow1p5_2 = sqrt_t_2*t_3
            wagner_sum_4 = 1.9391218_dp*t_pow1p5_2 - 7.0602087_dp*t_3 - 3.2995634_dp*t_pow4_2 - &
                1.6463597_dp*t_pow2_2
          else
            wagner_sum_4 = nan
          end if
          wagner_sum_3 = wagner_sum_4
        end if
        wagner_sum_2 = wagner_sum_3
      end if
      ln_Pr_sat_2 = wagner_sum_2/Tr_2
      P_sat_2 = Pc_2*exp(ln_Pr_sat_2)
      R = 8.31446261815324_dp
      RT = R*T
      V_ideal = RT/P_sat_2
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
      sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa1 - 1.0_dp)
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
      factors_4 = (Z_rough + c2)*Z_rough
      dcubic_dZ = (2.0_dp*Z_rough + c2)*Z_rough + c1 + factors_4
      cubic = (c1 + factors_4)*Z_rough + c0
      Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
      ln_Z = log(Z_largest)
      b2 = B_OF(gas)
      V = V_ideal*Z_largest
      dpacking_dB = 1.0_dp/V
      packing = b1*dpacking_dB
      base_6 = 1.0_dp - 0.41421356237309503_dp*packing
      inverse = 1.0_dp/base_6
      terms = 1.0_dp + 2.414213562373095_dp*packing
      attraction = 0.3535533905932738_dp*log(inverse*terms)
      inverse_b1 = 1.0_dp/b1
      b1_powm2 = inverse_b1*inverse_b1
      inverse_base = 1.0_dp/base_6
      base_powm2 = inverse_base*inverse_base
      dattraction_dB = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_dB*inverse + &
          0.41421356237309503_dp*base_powm2*dpacking_dB*terms)*base_6/terms
      terms_2 = 1.0_dp - packing
      drepulsion_dB = dpacking_dB/terms_2
      dF_dB = A_over_RT*attraction*b1_powm2 - A_over_RT*dattraction_dB*inverse_b1 + drepulsion_dB
      k12 = K12_OF(gas)
      A_row2 = (1.0_dp - k12)*sqrt_a1
      sqrt_a_c2 = SQRT_A_C_OF(gas)
      inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
      sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T_3
      kappa2 = KAPPA_OF(gas)
      sqrt_alpha2 = abs((sqrt_Tr2 - 1.0_dp)*kappa2 - 1.0_dp)
      sqrt_a2 = sqrt_a_c2*sqrt_alpha2
      dA_dy2 = 2.0_dp*A_row2*sqrt_a2
      dF_dA = -attraction*dA_over_RT_dA*inverse_b1
      repulsion = -log(terms_2)
      ln_phi2 = b2*dF_dB - ln_Z + dA_dy2*dF_dA + repulsion
      ln_phi_infinite = ln_phi2
    end if
    phi_2 = exp(ln_phi_infinite)
    T_lowest = T_LOWEST_OF(solvent)
    phi = phi_2
    in_range = merge(1.0_dp, 0.0_dp, (Tc >= T) .and. (T_lowest <= T))

    if (present(phi_out)) phi_out = phi
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(phi))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp) status = GASSOL_OUT_OF_RANGE
  end subroutine infinite_dilution_fugacity_coefficient

  ! The distribution coefficient y/x at infinite dilution, from Henry's constant.
  ! Range: the solvent's triple point to its critical point
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Eq. 5
  elemental subroutine infinite_dilution_distribution(solvent, T, henry, phi, distribution_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! henry [Pa]: Henry's constant
    real(dp), intent(in) :: henry
    ! phi [1]: the solute's fugacity coefficient at infinite dilution
    real(dp), intent(in) :: phi
    real(dp), intent(out), optional :: distribution_out  ! 1
    integer, intent(out) :: status
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow6, t_pow7, t_pow7p5, &
        t_pow1p5, t_pow3p5, wagner_sum, ln_t, t_pow0p6, t_pow3p6, t_pow0p89, t_pow1p89, wagner_sum_2, &
        wagner_sum_3, ln_Pr_sat, P_sat, K_D, T_lowest, distribution, in_range

    if (.not. known(solvent, 99328_int64)) then
      if (present(distribution_out)) distribution_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow7p5 = sqrt_t*t_pow7
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else
      if (solvent == GASSOL_D2O) then
        t_2 = (Tc - T)*inverse_Tc
        ln_t = log(t_2)
        t_pow0p6 = exp(0.6_dp*ln_t)
        t_pow2 = t_2*t_2
        t_pow3 = t_2*t_pow2
        t_pow3p6 = t_pow0p6*t_pow3
        t_pow0p89 = exp(0.89_dp*ln_t)
        t_pow1p89 = t_2*t_pow0p89
        wagner_sum_2 = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
            9.355913_dp*t_pow3
      else
        if (solvent == GASSOL_CO2) then
          t_2 = (Tc - T)*inverse_Tc
          t_pow2 = t_2*t_2
          t_pow4 = t_pow2*t_pow2
          sqrt_t = sqrt(t_2)
          t_pow1p5 = sqrt_t*t_2
          wagner_sum_3 = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
        else
          wagner_sum_3 = nan
        end if
        wagner_sum_2 = wagner_sum_3
      end if
      wagner_sum = wagner_sum_2
    end if
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    K_D = henry/(P_sat*phi)
    T_lowest = T_LOWEST_OF(solvent)
    distribution = K_D
    in_range = merge(1.0_dp, 0.0_dp, (Tc >= T) .and. (T_lowest <= T))

    if (present(distribution_out)) distribution_out = distribution
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(distribution))
    if (in_range < 1.0_dp .or. .not. T > 0.0_dp .or. missing(henry) .or. missing(phi)) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine infinite_dilution_distribution

  ! Henry's constant at the solvent's critical point, where KD is 1.
  ! Range: the critical point
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eq. 10
  elemental subroutine infinite_dilution_critical_henry(solvent, phi, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! phi [1]: the solute's fugacity coefficient at infinite dilution
    real(dp), intent(in) :: phi
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: Pc, k_critical, henry, in_range

    if (.not. known(solvent, 99328_int64)) then
      if (present(henry_out)) henry_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    Pc = PC_OF(solvent)
    k_critical = Pc*phi
    henry = k_critical
    in_range = 1.0_dp

    if (present(henry_out)) henry_out = henry
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(henry))
    if (in_range < 1.0_dp .or. missing(phi)) status = GASSOL_OUT_OF_RANGE
  end subroutine infinite_dilution_critical_henry
end module gassol_infinite_dilution
