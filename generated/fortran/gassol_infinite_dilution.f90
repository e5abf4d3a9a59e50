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
  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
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
    real(dp) :: kept
    real(dp) :: ln_phi_infinite, phi, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 1024_int64) .and. known(gas, 5028_int64) .or. known(solvent, 32768_int64) .and. &
        known(gas, 13759_int64) .or. known(solvent, 65536_int64) .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      return
    end if
    if (solvent == GASSOL_CO2) then
      ln_phi_infinite = ln_phi_infinite_in_co2(gas, T)
    else
      ln_phi_infinite = ln_phi_infinite_in_steam(gas, solvent, T)
    end if
    phi = exp(ln_phi_infinite)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(phi)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(phi)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out = kept*phi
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
    real(dp) :: kept
    real(dp) :: P_sat, distribution, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. henry <= 0.0_dp .or. infinite(henry) .or. phi <= 0.0_dp .or. &
        infinite(phi)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(distribution_out)) distribution_out = nan
      return
    end if
    P_sat = saturation_pressure(solvent, T)
    distribution = henry/(P_sat*phi)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(distribution)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(henry) .or. missing(phi) .or. &
        infinite(distribution)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(distribution_out)) distribution_out = kept*distribution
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
    real(dp) :: Pc, henry
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (phi <= 0.0_dp .or. infinite(phi)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    Pc = PC_OF(solvent)
    henry = Pc*phi
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(phi) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine infinite_dilution_critical_henry

  ! ln phi of a trace of the gas in saturated steam.
  pure function ln_phi_infinite_in_steam(gas, solvent, T) result(ln_phi2)
    integer, intent(in) :: gas, solvent
    real(dp), intent(in) :: T
    real(dp) :: ln_phi2
    real(dp) :: covolume1, P_sat, R, RT, V_ideal, inverse_V_ideal, B_star, c2, sqrt_a_c1, inverse_sqrt_Tc1, &
        sqrt_T, sqrt_Tr1, kappa_pr1, sqrt_alpha1, sqrt_a1, da_over_RT_da_mix, a_over_RT, A_star, c1, c0, &
        Z_largest, ln_Z, V, dpacking_fraction_db_mix, packing_fraction, attraction_term_sum, &
        attraction_term_sum_2, inverse_attraction_term_sum, attraction_term, inverse_covolume1, k12, &
        a_mix_row2, sqrt_a_c2, inverse_sqrt_Tc2, sqrt_Tr2, kappa_pr2, sqrt_alpha2, sqrt_a2, da_mix_dy2, &
        covolume2, dattraction_term_db_mix, one_minus_packing_fraction, dF_db_mix, repulsion_term

    covolume1 = COVOLUME_OF(solvent)
    P_sat = saturation_pressure(solvent, T)
    R = 8.31446261815324_dp
    RT = R*T
    V_ideal = RT/P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF(solvent)
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp)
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
    packing_fraction = covolume1*dpacking_fraction_db_mix
    attraction_term_sum = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_2 = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum_2
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum*inverse_attraction_term_sum)
    inverse_covolume1 = 1.0_dp/covolume1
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
    dF_db_mix = inverse_covolume1*inverse_covolume1*a_over_RT*attraction_term - &
        a_over_RT*dattraction_term_db_mix*inverse_covolume1 + &
        dpacking_fraction_db_mix/one_minus_packing_fraction
    repulsion_term = -log(one_minus_packing_fraction)
    ln_phi2 = covolume2*dF_db_mix - ln_Z - attraction_term*da_over_RT_da_mix*inverse_covolume1*da_mix_dy2 + &
        repulsion_term
  end function ln_phi_infinite_in_steam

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

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure(solvent, T) result(P_sat)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: P_sat
    real(dp) :: Pc, Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow4, t_pow3, sqrt_t, t_pow7p5, t_pow1p5, t_pow3p5, &
        wagner_sum, ln_t, t_pow3p6, t_pow1p89, ln_Pr_sat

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
      t_pow7p5 = t_pow3*t_pow3*t_2*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else if (solvent == GASSOL_D2O) then
      t_2 = (Tc - T)*inverse_Tc
      ln_t = log(t_2)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow3p6 = exp(0.6_dp*ln_t)*t_pow3
      t_pow1p89 = exp(0.89_dp*ln_t)*t_2
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*inverse_Tc
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    else
      wagner_sum = nan
    end if
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
  end function saturation_pressure

  ! ln phi of a trace of the gas in saturated CO2 vapour.
  pure function ln_phi_infinite_in_co2(gas, T) result(ln_phi_in_co2)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T
    real(dp) :: ln_phi_in_co2
    real(dp) :: R, rho_vapor, P_sat, inverse_T, Z_vapor, beta_T, T_cross, tau, delta, dalpha_r_ddelta, &
        dalpha_r_dtau, beta_v, v_cross, dalpha_r_dn2, alpha_r, departure, solute_part

    R = 8.31446261815324_dp
    rho_vapor = saturated_co2_vapor(T)
    P_sat = saturation_pressure_co2(T)
    inverse_T = 1.0_dp/T
    Z_vapor = P_sat*inverse_T/(R*rho_vapor)
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    tau = 304.1282_dp*inverse_T
    delta = 9.41184770730637e-05_dp*rho_vapor
    call co2_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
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
  pure subroutine co2_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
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
    call co2_critical_terms(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau)
    call co2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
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
  end subroutine co2_residual

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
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
  end subroutine co2_gaussian_terms

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau)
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
  end subroutine co2_critical_terms

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure_co2(T) result(P_sat)
    real(dp), intent(in) :: T
    real(dp) :: P_sat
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
  end function saturation_pressure_co2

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
end module gassol_infinite_dilution
