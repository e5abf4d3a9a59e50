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
    real(dp) :: kept
    real(dp) :: ordinate, refused
    status = GASSOL_OK
    if (P <= 0.0_dp .or. infinite(P) .or. x <= 0.0_dp .or. infinite(x) .or. y <= 0.0_dp .or. infinite(y) .or. &
        phi <= 0.0_dp .or. infinite(phi)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ordinate_out)) ordinate_out = nan
      return
    end if
    ordinate = phi*y*P/x
    refused = merge(1.0_dp, 0.0_dp, (x > 1.0_dp) .or. (y > 1.0_dp))
    if (missing(ordinate)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(P) .or. missing(x) .or. missing(y) .or. missing(phi) .or. &
        infinite(ordinate)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(ordinate_out)) ordinate_out = kept*ordinate
  end subroutine pxy_reduction_ordinate

  ! The derivative of ln(phi) at infinite dilution by the vapour pressure: the ratio of their derivatives by
  ! T.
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
    real(dp) :: kept
    real(dp) :: P_sat, dP_sat_dT, dln_phi_infinite_dT, slope, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 1024_int64) .and. known(gas, 5028_int64) .or. known(solvent, 32768_int64) .and. &
        known(gas, 13759_int64) .or. known(solvent, 65536_int64) .and. known(gas, 4191_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(slope_out)) slope_out = nan
      return
    end if
    call saturation_pressure(solvent, T, P_sat, dP_sat_dT)
    if (solvent == GASSOL_CO2) then
      dln_phi_infinite_dT = ln_phi_infinite_in_co2(gas, T)
    else
      dln_phi_infinite_dT = ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT)
    end if
    slope = dln_phi_infinite_dT/dP_sat_dT
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(slope)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(slope)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(slope_out)) slope_out = kept*slope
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
    real(dp) :: kept
    real(dp) :: x_2, y_2, P_2, phi_2, experimental, total, refused
    status = GASSOL_OK
    if (P <= 0.0_dp .or. infinite(P) .or. x <= 0.0_dp .or. infinite(x) .or. y <= 0.0_dp .or. infinite(y) .or. &
        phi <= 0.0_dp .or. infinite(phi) .or. u_x < 0.0_dp .or. infinite(u_x) .or. u_y < 0.0_dp .or. &
        infinite(u_y) .or. u_P < 0.0_dp .or. infinite(u_P) .or. infinite(slope) .or. u_fit < 0.0_dp .or. &
        infinite(u_fit)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(x_out)) x_out = nan
      if (present(y_out)) y_out = nan
      if (present(P_out)) P_out = nan
      if (present(phi_out)) phi_out = nan
      if (present(experimental_out)) experimental_out = nan
      if (present(total_out)) total_out = nan
      return
    end if
    x_2 = abs(u_x/x)
    y_2 = abs(u_y/y)
    P_2 = abs(u_P)/P
    phi_2 = abs(slope*u_P)
    experimental = sqrt(P_2*P_2 + phi_2*phi_2 + x_2*x_2 + y_2*y_2)
    total = sqrt(experimental*experimental + u_fit*u_fit)
    refused = merge(1.0_dp, 0.0_dp, (x > 1.0_dp) .or. (y > 1.0_dp))
    if (missing(x_2)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(P) .or. missing(x) .or. missing(y) .or. missing(phi) .or. missing(u_x) &
        .or. missing(u_y) .or. missing(u_P) .or. missing(slope) .or. missing(u_fit) .or. infinite(x_2)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(x_out)) x_out = kept*x_2
    if (present(y_out)) y_out = kept*y_2
    if (present(P_out)) P_out = kept*P_2
    if (present(phi_out)) phi_out = kept*phi_2
    if (present(experimental_out)) experimental_out = kept*experimental
    if (present(total_out)) total_out = kept*total
  end subroutine pxy_reduction_budget

  ! ln phi of a trace of the gas in saturated steam. With derivatives by T.
  pure function ln_phi_infinite_in_steam(gas, solvent, T, P_sat, dP_sat_dT) result(dln_phi2_dT)
    integer, intent(in) :: gas, solvent
    real(dp), intent(in) :: T, P_sat, dP_sat_dT
    real(dp) :: dln_phi2_dT
    real(dp) :: R, RT, inverse_RT, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_T, sqrt_Tr1, kappa_pr1, sqrt_alpha1_sum, &
        sqrt_alpha1, sqrt_a1, sqrt_a1_pow2, a_over_RT, covolume1, inverse_P_sat, V_ideal, inverse_V_ideal, &
        B_star, c2, A_star, c1, c0, Z_largest, inverse_Z_largest, Z_largest_powm2, V_ideal_powm2, &
        d2packing_fraction_dV_dZ, packing_fraction, attraction_term_sum, inverse_attraction_term_sum, &
        attraction_term_sum_2, attraction_term_sum_powm2, dpacking_fraction_dV, dpacking_fraction_dZ, &
        attraction_term_sum_powm3, inverse_attraction_term_sum_2, attraction_term_sum_3, &
        attraction_term_sum_powm2_2, d2attraction_term_dV_dZ, inverse_covolume1, &
        inverse_one_minus_packing_fraction, one_minus_packing_fraction_powm2, d2F_dV_dZ, dattraction_term_dV, &
        dV_ideal_dT, d2packing_fraction_dV_dT, dpacking_fraction_dT, d2attraction_term_dV_dT, T_powm0p5, &
        dsqrt_a1_dT, RT_powm2, da_over_RT_dT, d2F_dV_dT, dpressure_dT, dZ_dT, V, inverse_V, &
        packing_fraction_2, attraction_term_sum_4, attraction_term_sum_5, inverse_attraction_term_sum_3, &
        attraction_term, inverse_sqrt_Tc2, kappa_pr2, sqrt_Tr2, sqrt_alpha2_sum, sqrt_a_c2, k12, &
        one_minus_k12, a_mix_row2, sqrt_alpha2, sqrt_a2, dda_mix_dy2_dT, covolume2, covolume1_powm2, V_powm2, &
        dV_dT, dpacking_fraction_dT_2, attraction_term_sum_powm2_3, inverse_attraction_term_sum_4, &
        dattraction_term_dT, attraction_term_sum_6, d2packing_fraction_db_mix_dT, &
        d2attraction_term_db_mix_dT, inverse_one_minus_packing_fraction_2, d2F_db_mix_dT, d2F_da_mix_dT, &
        da_mix_dy2

    R = 8.31446261815324_dp
    RT = R*T
    inverse_RT = 1.0_dp/RT
    sqrt_a_c1 = SQRT_A_C_OF(solvent)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(solvent)
    sqrt_T = sqrt(T)
    sqrt_Tr1 = inverse_sqrt_Tc1*sqrt_T
    kappa_pr1 = KAPPA_PR_OF(solvent)
    sqrt_alpha1_sum = (sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp
    sqrt_alpha1 = abs(sqrt_alpha1_sum)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    sqrt_a1_pow2 = sqrt_a1*sqrt_a1
    a_over_RT = inverse_RT*sqrt_a1_pow2
    covolume1 = COVOLUME_OF(solvent)
    inverse_P_sat = 1.0_dp/P_sat
    V_ideal = RT*inverse_P_sat
    inverse_V_ideal = 1.0_dp/V_ideal
    B_star = covolume1*inverse_V_ideal
    c2 = B_star - 1.0_dp
    A_star = a_over_RT*inverse_V_ideal
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    Z_largest_powm2 = inverse_Z_largest*inverse_Z_largest
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    d2packing_fraction_dV_dZ = 2.0_dp*Z_largest_powm2*inverse_Z_largest*V_ideal_powm2*covolume1
    packing_fraction = covolume1*inverse_V_ideal*inverse_Z_largest
    attraction_term_sum = 1.0_dp - 0.41421356237309503_dp*packing_fraction
    inverse_attraction_term_sum = 1.0_dp/attraction_term_sum
    attraction_term_sum_2 = 1.0_dp + 2.414213562373095_dp*packing_fraction
    attraction_term_sum_powm2 = inverse_attraction_term_sum*inverse_attraction_term_sum
    dpacking_fraction_dV = -V_ideal_powm2*Z_largest_powm2*covolume1
    dpacking_fraction_dZ = -Z_largest_powm2*covolume1*inverse_V_ideal
    attraction_term_sum_powm3 = attraction_term_sum_powm2*inverse_attraction_term_sum
    inverse_attraction_term_sum_2 = 1.0_dp/attraction_term_sum_2
    attraction_term_sum_3 = 2.414213562373095_dp*dpacking_fraction_dV*inverse_attraction_term_sum + &
        0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2*dpacking_fraction_dV
    attraction_term_sum_powm2_2 = inverse_attraction_term_sum_2*inverse_attraction_term_sum_2
    d2attraction_term_dV_dZ = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dV_dZ* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2* &
        d2packing_fraction_dV_dZ + 2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dV*dpacking_fraction_dZ &
        + 0.3431457505076198_dp*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dV* &
        dpacking_fraction_dZ)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624_dp* &
        attraction_term_sum_3*dpacking_fraction_dZ*inverse_attraction_term_sum_2 - 0.8535533905932737_dp* &
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dZ
    inverse_covolume1 = 1.0_dp/covolume1
    inverse_one_minus_packing_fraction = 1.0_dp/(1.0_dp - packing_fraction)
    one_minus_packing_fraction_powm2 = inverse_one_minus_packing_fraction*inverse_one_minus_packing_fraction
    d2F_dV_dZ = (d2packing_fraction_dV_dZ*inverse_one_minus_packing_fraction + dpacking_fraction_dV* &
        dpacking_fraction_dZ*one_minus_packing_fraction_powm2) - &
        a_over_RT*d2attraction_term_dV_dZ*inverse_covolume1
    dattraction_term_dV = 0.3535533905932738_dp*attraction_term_sum*attraction_term_sum_3* &
        inverse_attraction_term_sum_2
    dV_ideal_dT = R*inverse_P_sat - inverse_P_sat*inverse_P_sat*RT*dP_sat_dT
    d2packing_fraction_dV_dT = 2.0_dp*V_ideal_powm2*inverse_V_ideal*Z_largest_powm2*covolume1*dV_ideal_dT
    dpacking_fraction_dT = -V_ideal_powm2*covolume1*dV_ideal_dT*inverse_Z_largest
    d2attraction_term_dV_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_dV_dT* &
        inverse_attraction_term_sum + 0.41421356237309503_dp*attraction_term_sum_2*attraction_term_sum_powm2* &
        d2packing_fraction_dV_dT + 2.0_dp*attraction_term_sum_powm2*dpacking_fraction_dT*dpacking_fraction_dV &
        + 0.3431457505076198_dp*attraction_term_sum_2*attraction_term_sum_powm3*dpacking_fraction_dT* &
        dpacking_fraction_dV)*attraction_term_sum*inverse_attraction_term_sum_2 - 0.14644660940672624_dp* &
        attraction_term_sum_3*dpacking_fraction_dT*inverse_attraction_term_sum_2 - 0.8535533905932737_dp* &
        attraction_term_sum*attraction_term_sum_3*attraction_term_sum_powm2_2*dpacking_fraction_dT
    T_powm0p5 = sqrt_T/T
    dsqrt_a1_dT = 0.5_dp*T_powm0p5*inverse_sqrt_Tc1*kappa_pr1*signum(sqrt_alpha1_sum)*sqrt_a_c1
    RT_powm2 = inverse_RT*inverse_RT
    da_over_RT_dT = 2.0_dp*dsqrt_a1_dT*sqrt_a1*inverse_RT - R*RT_powm2*sqrt_a1_pow2
    d2F_dV_dT = (d2packing_fraction_dV_dT*inverse_one_minus_packing_fraction + dpacking_fraction_dT* &
        dpacking_fraction_dV*one_minus_packing_fraction_powm2) - &
        a_over_RT*d2attraction_term_dV_dT*inverse_covolume1 - &
        da_over_RT_dT*dattraction_term_dV*inverse_covolume1
    dpressure_dT = (inverse_V_ideal*inverse_Z_largest - &
        (dpacking_fraction_dV*inverse_one_minus_packing_fraction - &
        a_over_RT*dattraction_term_dV*inverse_covolume1))*R + (-d2F_dV_dT - &
        V_ideal_powm2*dV_ideal_dT*inverse_Z_largest)*RT
    dZ_dT = (dP_sat_dT - dpressure_dT)/((-d2F_dV_dZ - Z_largest_powm2*inverse_V_ideal)*RT)
    V = V_ideal*Z_largest
    inverse_V = 1.0_dp/V
    packing_fraction_2 = covolume1*inverse_V
    attraction_term_sum_4 = 1.0_dp + 2.414213562373095_dp*packing_fraction_2
    attraction_term_sum_5 = 1.0_dp - 0.41421356237309503_dp*packing_fraction_2
    inverse_attraction_term_sum_3 = 1.0_dp/attraction_term_sum_5
    attraction_term = 0.3535533905932738_dp*log(attraction_term_sum_4*inverse_attraction_term_sum_3)
    inverse_sqrt_Tc2 = INVERSE_SQRT_TC_OF(gas)
    kappa_pr2 = KAPPA_PR_OF(gas)
    sqrt_Tr2 = inverse_sqrt_Tc2*sqrt_T
    sqrt_alpha2_sum = (sqrt_Tr2 - 1.0_dp)*kappa_pr2 - 1.0_dp
    sqrt_a_c2 = SQRT_A_C_OF(gas)
    k12 = K12_OF(gas)
    one_minus_k12 = 1.0_dp - k12
    a_mix_row2 = one_minus_k12*sqrt_a1
    sqrt_alpha2 = abs(sqrt_alpha2_sum)
    sqrt_a2 = sqrt_a_c2*sqrt_alpha2
    dda_mix_dy2_dT = T_powm0p5*inverse_sqrt_Tc2*kappa_pr2*signum(sqrt_alpha2_sum)*sqrt_a_c2*a_mix_row2 + &
        2.0_dp*dsqrt_a1_dT*one_minus_k12*sqrt_a2
    covolume2 = COVOLUME_OF(gas)
    covolume1_powm2 = inverse_covolume1*inverse_covolume1
    V_powm2 = inverse_V*inverse_V
    dV_dT = V_ideal*dZ_dT + Z_largest*dV_ideal_dT
    dpacking_fraction_dT_2 = -V_powm2*covolume1*dV_dT
    attraction_term_sum_powm2_3 = inverse_attraction_term_sum_3*inverse_attraction_term_sum_3
    inverse_attraction_term_sum_4 = 1.0_dp/attraction_term_sum_4
    dattraction_term_dT = 0.3535533905932738_dp*(2.414213562373095_dp*dpacking_fraction_dT_2* &
        inverse_attraction_term_sum_3 + 0.41421356237309503_dp*attraction_term_sum_4* &
        attraction_term_sum_powm2_3*dpacking_fraction_dT_2)*attraction_term_sum_5* &
        inverse_attraction_term_sum_4
    attraction_term_sum_6 = 2.414213562373095_dp*inverse_V*inverse_attraction_term_sum_3 + &
        0.41421356237309503_dp*attraction_term_sum_4*attraction_term_sum_powm2_3*inverse_V
    d2packing_fraction_db_mix_dT = -V_powm2*dV_dT
    d2attraction_term_db_mix_dT = 0.3535533905932738_dp*(2.414213562373095_dp*d2packing_fraction_db_mix_dT* &
        inverse_attraction_term_sum_3 + 0.41421356237309503_dp*attraction_term_sum_4* &
        attraction_term_sum_powm2_3*d2packing_fraction_db_mix_dT + 2.0_dp*attraction_term_sum_powm2_3* &
        dpacking_fraction_dT_2*inverse_V + 0.3431457505076198_dp*attraction_term_sum_powm2_3* &
        inverse_attraction_term_sum_3*attraction_term_sum_4*dpacking_fraction_dT_2*inverse_V)* &
        attraction_term_sum_5*inverse_attraction_term_sum_4 - 0.14644660940672624_dp*attraction_term_sum_6* &
        dpacking_fraction_dT_2*inverse_attraction_term_sum_4 - 0.8535533905932737_dp* &
        inverse_attraction_term_sum_4*inverse_attraction_term_sum_4*attraction_term_sum_5* &
        attraction_term_sum_6*dpacking_fraction_dT_2
    inverse_one_minus_packing_fraction_2 = 1.0_dp/(1.0_dp - packing_fraction_2)
    d2F_db_mix_dT = a_over_RT*covolume1_powm2*dattraction_term_dT + &
        attraction_term*covolume1_powm2*da_over_RT_dT - 0.3535533905932738_dp*attraction_term_sum_5* &
        attraction_term_sum_6*inverse_attraction_term_sum_4*da_over_RT_dT*inverse_covolume1 - &
        a_over_RT*d2attraction_term_db_mix_dT*inverse_covolume1 + (d2packing_fraction_db_mix_dT* &
        inverse_one_minus_packing_fraction_2 + inverse_one_minus_packing_fraction_2* &
        inverse_one_minus_packing_fraction_2*dpacking_fraction_dT_2*inverse_V)
    d2F_da_mix_dT = R*RT_powm2*attraction_term*inverse_covolume1 - &
        dattraction_term_dT*inverse_RT*inverse_covolume1
    da_mix_dy2 = 2.0_dp*a_mix_row2*sqrt_a2
    dln_phi2_dT = covolume2*d2F_db_mix_dT - dZ_dT*inverse_Z_largest - &
        attraction_term*inverse_RT*inverse_covolume1*dda_mix_dy2_dT + d2F_da_mix_dT*da_mix_dy2 + &
        dpacking_fraction_dT_2*inverse_one_minus_packing_fraction_2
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

  ! ln phi of a trace of the gas in saturated CO2 vapour. With derivatives by T.
  pure function ln_phi_infinite_in_co2(gas, T) result(dln_phi_in_co2_dT)
    integer, intent(in) :: gas
    real(dp), intent(in) :: T
    real(dp) :: dln_phi_in_co2_dT
    real(dp) :: P_sat, dP_sat_dT, R, inverse_R, inverse_T, rho_vapor, drho_vapor_dT, inverse_rho_vapor, &
        Z_vapor, T_powm2, dZ_vapor_dT, beta_T, T_cross, dT_reducing_dn2, tau, delta, tau_offset_1p16, &
        dbell1_dtau, tau_offset_1p25, dbell4_dtau, delta_pow2, delta_pow3, exponent_l3, ddecay_l3_ddelta, &
        exponent_l4, ddecay_l4_ddelta, dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta, dtau_dT, ddelta_dT, beta_v, v_cross, dv_reducing_dn2, d2alpha_r_dn2_dT, &
        dalpha_r_ddelta_n2, dalpha_r_dtau_n2, dalpha_r_dT, ddeparture_ddelta, ddeparture_dtau, ddeparture_dT, &
        dsolute_part_dT, dalpha_r_ddelta_o2, dalpha_r_dtau_o2, dalpha_r_ddelta_ar, dalpha_r_dtau_ar, &
        dalpha_r_ddelta_co, dalpha_r_dtau_co, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4, dalpha_r_ddelta_h2, &
        dalpha_r_dtau_h2

    call saturation_pressure_co2(T, P_sat, dP_sat_dT)
    R = 8.31446261815324_dp
    inverse_R = 1.0_dp/R
    inverse_T = 1.0_dp/T
    call saturated_co2_vapor(T, rho_vapor, drho_vapor_dT)
    inverse_rho_vapor = 1.0_dp/rho_vapor
    Z_vapor = P_sat*inverse_R*inverse_T*inverse_rho_vapor
    T_powm2 = inverse_T*inverse_T
    dZ_vapor_dT = dP_sat_dT*inverse_R*inverse_T*inverse_rho_vapor - P_sat*T_powm2*inverse_R*inverse_rho_vapor &
        - inverse_rho_vapor*inverse_rho_vapor*P_sat*drho_vapor_dT*inverse_R*inverse_T
    beta_T = BETA_T_OF(gas)
    T_cross = T_CROSS_OF(gas)
    dT_reducing_dn2 = 2.0_dp*T_cross/beta_T - 608.2564_dp
    tau = 304.1282_dp*inverse_T
    delta = 9.41184770730637e-05_dp*rho_vapor
    tau_offset_1p16 = tau - 1.16_dp
    dbell1_dtau = -650.0_dp*tau_offset_1p16*exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_offset_1p25 = tau - 1.25_dp
    dbell4_dtau = -550.0_dp*tau_offset_1p25*exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    delta_pow2 = delta*delta
    delta_pow3 = delta*delta_pow2
    exponent_l3 = -delta_pow3
    ddecay_l3_ddelta = -3.0_dp*delta_pow2*exp(exponent_l3)
    exponent_l4 = -delta_pow2*delta_pow2
    ddecay_l4_ddelta = -4.0_dp*delta_pow3*exp(exponent_l4)
    call co2_residual(tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta, ddecay_l4_ddelta, &
        dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    dtau_dT = -304.1282_dp*T_powm2
    ddelta_dT = 9.41184770730637e-05_dp*drho_vapor_dT
    beta_v = BETA_V_OF(gas)
    v_cross = V_CROSS_OF(gas)
    dv_reducing_dn2 = 2.0_dp*v_cross/beta_v - 0.0001882369541461274_dp
    d2alpha_r_dn2_dT = dT_reducing_dn2*inverse_T*(d2alpha_r_dtau2*dtau_dT + d2alpha_r_dtau_ddelta*ddelta_dT) &
        - T_powm2*dT_reducing_dn2*dalpha_r_dtau + (d2alpha_r_ddelta2*ddelta_dT + &
        d2alpha_r_dtau_ddelta*dtau_dT)*(dv_reducing_dn2*rho_vapor + delta) + (drho_vapor_dT*dv_reducing_dn2 + &
        ddelta_dT)*dalpha_r_ddelta
    if (gas == GASSOL_N2) then
      call n2_residual(tau, delta, dalpha_r_ddelta_n2, dalpha_r_dtau_n2)
      dalpha_r_dT = dalpha_r_ddelta_n2*ddelta_dT + dalpha_r_dtau_n2*dtau_dT
      call co2_n2_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    else if (gas == GASSOL_O2) then
      call o2_residual(tau, delta, dalpha_r_ddelta_o2, dalpha_r_dtau_o2)
      dsolute_part_dT = dalpha_r_ddelta_o2*ddelta_dT + dalpha_r_dtau_o2*dtau_dT
    else if (gas == GASSOL_AR) then
      call ar_residual(tau, delta, dalpha_r_ddelta_ar, dalpha_r_dtau_ar)
      dalpha_r_dT = dalpha_r_ddelta_ar*ddelta_dT + dalpha_r_dtau_ar*dtau_dT
      call co2_ar_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    else if (gas == GASSOL_CO) then
      call co_residual(tau, delta, dalpha_r_ddelta_co, dalpha_r_dtau_co)
      dalpha_r_dT = dalpha_r_ddelta_co*ddelta_dT + dalpha_r_dtau_co*dtau_dT
      call co2_co_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    else if (gas == GASSOL_CH4) then
      call ch4_residual(tau, delta, dalpha_r_ddelta_ch4, dalpha_r_dtau_ch4)
      dalpha_r_dT = dalpha_r_ddelta_ch4*ddelta_dT + dalpha_r_dtau_ch4*dtau_dT
      call co2_ch4_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
      ddeparture_dT = ddelta_dT*ddeparture_ddelta + ddeparture_dtau*dtau_dT
      dsolute_part_dT = dalpha_r_dT + ddeparture_dT
    else if (gas == GASSOL_H2) then
      call h2_residual(tau, delta, dalpha_r_ddelta_h2, dalpha_r_dtau_h2)
      dsolute_part_dT = dalpha_r_ddelta_h2*ddelta_dT + dalpha_r_dtau_h2*dtau_dT
    else
      dsolute_part_dT = 0.0_dp
    end if
    dln_phi_in_co2_dT = d2alpha_r_dn2_dT - dZ_vapor_dT/Z_vapor + dsolute_part_dT
  end function ln_phi_infinite_in_co2

  ! The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau.
  pure subroutine h2_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, ln_tau, tau_pow0p311, tau_factor_l1_d3, &
        tau_pow0p754, tau_factor_l1_d1, polynomial_l1, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        tau_pow0p1444, tau_pow0p803, tau_factor_l0_d2, tau_pow0p409, tau_factor_l0_d3, tau_factor_l0_d4, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor_l0_d1, dpolynomial_l0_ddelta, inverse_tau, &
        dtau_factor_l0_d1_dtau, dpolynomial_l0_dtau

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
    call h2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    tau_pow0p1444 = exp(0.1444_dp*ln_tau)
    tau_pow0p803 = exp(0.803_dp*ln_tau)
    tau_factor_l0_d2 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow0p1444*tau
    tau_pow0p409 = exp(0.409_dp*ln_tau)
    tau_factor_l0_d3 = 0.130985_dp*tau_pow0p409*tau
    tau_factor_l0_d4 = 0.01_dp*tau
    tau_pow0p6844 = exp(0.6844_dp*ln_tau)
    tau_pow0p989 = exp(0.989_dp*ln_tau)
    tau_pow0p489 = exp(0.489_dp*ln_tau)
    tau_factor_l0_d1 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = (3.0_dp*delta_pow2*tau_factor_l1_d3 + tau_factor_l1_d1)*decay_l1 - &
        decay_l1*polynomial_l1 + dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    inverse_tau = 1.0_dp/tau
    dtau_factor_l0_d1_dtau = 2.0868889_dp*inverse_tau*tau_pow0p989 - 4.747292692_dp*inverse_tau*tau_pow0p6844 &
        + 2.21056851_dp*inverse_tau*tau_pow0p489
    dpolynomial_l0_dtau = 0.01_dp*delta_pow2*delta_pow2 + 0.184557865_dp*tau_pow0p409*delta_pow3 + &
        (0.588248892_dp*inverse_tau*tau_pow0p803 - 1.534480184_dp*tau_pow0p1444)*delta_pow2 + &
        dtau_factor_l0_d1_dtau*delta
    dalpha_r_dtau = (0.461398584_dp*tau_pow0p311*delta_pow3 - 1.363584156_dp*tau_pow0p754*delta)*decay_l1 + &
        dgaussian_terms_dtau + dpolynomial_l0_dtau
  end subroutine h2_residual

  ! The bell-shaped terms of H2. With derivatives by delta and tau.
  pure subroutine h2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset_1p662, exponent_gauss5, decay_gauss5, tau_offset_1p5445, bell5, ln_tau, &
        tau_pow0p986, tau_pow2, tau_pow2p986, tau_factor_gauss5_d1, polynomial_gauss5, delta_offset_0p67, &
        exponent_gauss4, decay_gauss4, tau_offset_0p7204, bell4, tau_pow3, tau_pow6, tau_pow0p249, &
        tau_pow7p249, tau_factor_gauss4_d1, polynomial_gauss4, delta_offset_0p156, exponent_gauss2, &
        decay_gauss2, tau_offset_1p3444, bell2, tau_pow4, tau_pow0p646, tau_pow5p646, tau_factor_gauss2_d1, &
        polynomial_gauss2, delta_offset_1p506, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_0p7164, &
        bell1, tau_pow0p187, tau_pow4p187, tau_factor_gauss1_d2, polynomial_gauss1, delta_offset_1p736, &
        exponent_gauss3, decay_gauss3, delta_pow3, tau_offset_1p4517, bell3, tau_pow0p791, &
        tau_factor_gauss3_d3, polynomial_gauss3, dtau_factor_gauss1_d2_dtau, dtau_factor_gauss3_d3_dtau, &
        dtau_factor_gauss2_d1_dtau, dtau_factor_gauss4_d1_dtau, dtau_factor_gauss5_d1_dtau

    delta_offset_1p662 = delta - 1.662_dp
    exponent_gauss5 = -1.607_dp*delta_offset_1p662*delta_offset_1p662
    decay_gauss5 = exp(exponent_gauss5)
    tau_offset_1p5445 = tau - 1.5445_dp
    bell5 = exp(-0.3967_dp*tau_offset_1p5445*tau_offset_1p5445)
    ln_tau = log(tau)
    tau_pow0p986 = exp(0.986_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346_dp*bell5*tau_pow2p986
    polynomial_gauss5 = tau_factor_gauss5_d1*delta
    delta_offset_0p67 = delta - 0.67_dp
    exponent_gauss4 = -2.506_dp*delta_offset_0p67*delta_offset_0p67
    decay_gauss4 = exp(exponent_gauss4)
    tau_offset_0p7204 = tau - 0.7204_dp
    bell4 = exp(-0.2785_dp*tau_offset_0p7204*tau_offset_0p7204)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = exp(0.249_dp*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752_dp*bell4*tau_pow7p249
    polynomial_gauss4 = tau_factor_gauss4_d1*delta
    delta_offset_0p156 = delta - 0.156_dp
    exponent_gauss2 = -0.489_dp*delta_offset_0p156*delta_offset_0p156
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p3444 = tau - 1.3444_dp
    bell2 = exp(-0.2245_dp*tau_offset_1p3444*tau_offset_1p3444)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow0p646 = exp(0.646_dp*ln_tau)
    tau_pow5p646 = tau_pow4*tau*tau_pow0p646
    tau_factor_gauss2_d1 = 0.0226312_dp*bell2*tau_pow5p646
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    delta_offset_1p506 = delta - 1.506_dp
    exponent_gauss1 = -1.685_dp*delta_offset_1p506*delta_offset_1p506
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_0p7164 = tau - 0.7164_dp
    bell1 = exp(-0.171_dp*tau_offset_0p7164*tau_offset_0p7164)
    tau_pow0p187 = exp(0.187_dp*ln_tau)
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716_dp*bell1*tau_pow4p187
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    delta_offset_1p736 = delta - 1.736_dp
    exponent_gauss3 = -0.103_dp*delta_offset_1p736*delta_offset_1p736
    decay_gauss3 = exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p4517 = tau - 1.4517_dp
    bell3 = exp(-0.1304_dp*tau_offset_1p4517*tau_offset_1p4517)
    tau_pow0p791 = exp(0.791_dp*ln_tau)
    tau_factor_gauss3_d3 = 0.032187_dp*bell3*tau_pow0p791
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta*decay_gauss1 - &
        3.214_dp*delta_offset_1p662*decay_gauss5*polynomial_gauss5 - &
        5.012_dp*delta_offset_0p67*decay_gauss4*polynomial_gauss4 - &
        0.978_dp*delta_offset_0p156*decay_gauss2*polynomial_gauss2 - &
        3.37_dp*delta_offset_1p506*decay_gauss1*polynomial_gauss1 - &
        0.206_dp*delta_offset_1p736*decay_gauss3*polynomial_gauss3 + &
        3.0_dp*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 + decay_gauss2*tau_factor_gauss2_d1 + &
        decay_gauss4*tau_factor_gauss4_d1 + decay_gauss5*tau_factor_gauss5_d1
    dtau_factor_gauss1_d2_dtau = 0.0072406872_dp*bell1*tau_offset_0p7164*tau_pow4p187 - &
        0.0886454892_dp*tau_pow0p187*tau_pow3*bell1
    dtau_factor_gauss3_d3_dtau = 0.025459917_dp*tau_pow0p791*bell3/tau - &
        0.0083943696_dp*bell3*tau_offset_1p4517*tau_pow0p791
    dtau_factor_gauss2_d1_dtau = 0.1277757552_dp*tau_pow0p646*tau_pow4*bell2 - &
        0.0101614088_dp*bell2*tau_offset_1p3444*tau_pow5p646
    dtau_factor_gauss4_d1_dtau = 0.0129085864_dp*bell4*tau_offset_0p7204*tau_pow7p249 - &
        0.1679970248_dp*tau_pow0p249*tau_pow6*bell4
    dtau_factor_gauss5_d1_dtau = 0.1664235156_dp*tau_pow0p986*tau*bell5 - &
        0.04421983164_dp*bell5*tau_offset_1p5445*tau_pow2p986
    dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 + &
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + dtau_factor_gauss2_d1_dtau*delta*decay_gauss2 + &
        dtau_factor_gauss4_d1_dtau*delta*decay_gauss4 + dtau_factor_gauss5_d1_dtau*delta*decay_gauss5
  end subroutine h2_gaussian_terms

  ! The departure function of CO2 with CH4. With derivatives by delta and tau.
  pure subroutine co2_ch4_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: ddeparture_ddelta, ddeparture_dtau
    real(dp) :: exponent_gerg3, decay_gerg3, delta_pow2, delta_pow3, tau_pow2, tau_pow4, tau_factor_gerg3_d3, &
        polynomial_gerg3, exponent_gerg1_sum, exponent_gerg1_sum_pow2, dexponent_gerg1_ddelta, &
        exponent_gerg2, decay_gerg2, ln_tau, tau_pow0p95, tau_pow3, tau_pow6, tau_pow7, tau_factor_gerg2_d2, &
        polynomial_gerg2, exponent_gerg1, decay_gerg1, tau_factor_gerg1_d1, polynomial_gerg1, &
        tau_factor_l0_d2, tau_pow0p6, tau_factor_l0_d1

    exponent_gerg3 = 1.5_dp - 3.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d3 = 0.23855347281124_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = delta_pow3*tau_factor_gerg3_d3
    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_sum_pow2 = exponent_gerg1_sum*exponent_gerg1_sum
    dexponent_gerg1_ddelta = -2.0_dp*delta
    exponent_gerg2 = 1.0_dp - 0.5_dp*exponent_gerg1_sum_pow2 + dexponent_gerg1_ddelta
    decay_gerg2 = exp(exponent_gerg2)
    ln_tau = log(tau)
    tau_pow0p95 = exp(0.95_dp*ln_tau)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_gerg2_d2 = -0.24338019772494_dp*tau_pow0p95*tau_pow7
    polynomial_gerg2 = delta_pow2*tau_factor_gerg2_d2
    exponent_gerg1 = 0.5_dp - exponent_gerg1_sum_pow2 - delta
    decay_gerg1 = exp(exponent_gerg1)
    tau_factor_gerg1_d1 = 0.040989274005848_dp*tau_pow0p95*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    tau_factor_l0_d2 = 0.080228576727389_dp*tau_pow0p95*tau
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_factor_l0_d1 = -0.10859387354942_dp*tau_pow0p6*tau_pow2
    ddeparture_ddelta = (-1.5_dp - delta)*decay_gerg2*polynomial_gerg2 - 3.0_dp*decay_gerg3*polynomial_gerg3 &
        + decay_gerg1*dexponent_gerg1_ddelta*polynomial_gerg1 + 2.0_dp*tau_factor_gerg2_d2*delta*decay_gerg2 &
        + 3.0_dp*delta_pow2*tau_factor_gerg3_d3*decay_gerg3 + decay_gerg1*tau_factor_gerg1_d1 + &
        (2.0_dp*tau_factor_l0_d2*delta - 0.0279911955347151_dp*delta_pow2 + tau_factor_l0_d1)
    ddeparture_dtau = 1.90842778248992_dp*tau_pow7*delta_pow3*decay_gerg3 - 1.934872571913273_dp*tau_pow0p95* &
        tau_pow6*delta_pow2*decay_gerg2 + 0.1619076323230996_dp*tau_pow0p95*tau_pow2*delta*decay_gerg1 + &
        (0.15644572461840855_dp*tau_pow0p95*delta_pow2 - 0.282344071228492_dp*tau_pow0p6*tau*delta)
  end subroutine co2_ch4_departure

  ! The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau.
  pure subroutine ch4_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow4, delta_pow5, tau_pow2, tau_factor_l1_d5, &
        delta_pow3, delta_pow6, tau_factor_l1_d6, tau_factor_l1_d1, polynomial_l1, exponent_l4, decay_l4, &
        tau_pow4, tau_pow5, tau_pow10, tau_factor_l4_d2, tau_pow3, tau_pow6, tau_pow7, tau_pow14, &
        tau_factor_l4_d3, tau_pow8, tau_pow9, tau_pow18, tau_pow11, tau_pow12, tau_factor_l4_d4, &
        tau_factor_l4_d5, tau_factor_l4_d6, polynomial_l4, exponent_l3, decay_l3, tau_factor_l3_d3, &
        tau_factor_l3_d5, delta_pow8, tau_factor_l3_d8, polynomial_l3, exponent_l2, decay_l2, &
        tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d1, polynomial_l2, &
        dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, delta_pow7, dpolynomial_l3_ddelta, &
        dpolynomial_l4_ddelta, dgaussian_terms_ddelta, dgaussian_terms_dtau, sqrt_tau, tau_factor_l0_d2, &
        tau_factor_l0_d4, tau_factor_l0_d8, tau_factor_l0_d9, delta_pow9, tau_factor_l0_d10, inverse_tau, &
        tau_powm0p5, tau_factor_l0_d1, dpolynomial_l0_ddelta, dpolynomial_l1_dtau, dpolynomial_l2_dtau, &
        dpolynomial_l3_dtau, tau_pow13, tau_pow17, dtau_factor_l4_d4_dtau, dpolynomial_l4_dtau, &
        dtau_factor_l0_d2_dtau, dpolynomial_l0_dtau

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
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow10
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_factor_l4_d3 = 0.06641693602_dp*tau_pow14
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_pow11 = tau_pow10*tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d4 = -0.03961624905_dp*tau_pow18 - 0.01387292044_dp*tau_pow11*tau_pow11 - &
        0.0237154959_dp*tau_pow12
    tau_factor_l4_d5 = 0.03389489599_dp*tau_pow18
    tau_factor_l4_d6 = -0.002927378753_dp*tau_pow14
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d3 = -0.04291792423_dp*tau_pow12
    tau_factor_l3_d5 = 0.0344590476_dp*tau_pow10 - 0.0181320729_dp*tau_pow8
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.00238591945_dp*tau_pow10
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l2_d3 = 0.09952548995_dp*tau_pow5
    tau_factor_l2_d4 = 0.008548437825_dp*tau_pow2 - 0.06150555662_dp*tau_pow4
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        tau_factor_l2_d1*delta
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
    call ch4_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    sqrt_tau = sqrt(tau)
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l0_d4 = 0.001754748522_dp*tau_pow3 + 0.03100269701_dp*tau
    tau_factor_l0_d8 = -3.171921605e-06_dp*tau
    tau_factor_l0_d9 = -2.24034684e-06_dp*tau_pow3
    delta_pow9 = delta_pow8*delta
    tau_factor_l0_d10 = 2.947056156e-07_dp*tau_pow3
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta - 0.03743527269_dp*delta_pow2 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + 8.0_dp*delta_pow7*tau_factor_l0_d8 + &
        9.0_dp*delta_pow8*tau_factor_l0_d9 + 10.0_dp*delta_pow9*tau_factor_l0_d10 + tau_factor_l0_d1
    dalpha_r_ddelta = decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 - &
        4.0_dp*delta_pow3*decay_l4*polynomial_l4 - 3.0_dp*delta_pow2*decay_l3*polynomial_l3 - &
        2.0_dp*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta &
        + decay_l4*dpolynomial_l4_ddelta + dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    dpolynomial_l1_dtau = (0.1511883679_dp - 0.8578727754_dp*tau)*delta - 0.05939813416_dp*tau*delta_pow6 - &
        0.0612610966_dp*tau*delta_pow5
    dpolynomial_l2_dtau = 0.49762744975_dp*tau_pow4*delta_pow3 - 0.09660204155_dp*tau_pow4*delta - &
        0.5528699795_dp*tau_pow4*delta_pow2 + (0.01709687565_dp*tau - 0.24602222648_dp*tau_pow3)*delta_pow4
    dpolynomial_l3_dtau = (0.344590476_dp*tau_pow9 - 0.1450565832_dp*tau_pow7)*delta_pow5 - &
        0.51501509076_dp*tau_pow11*delta_pow3 - 0.0238591945_dp*tau_pow9*delta_pow8
    tau_pow13 = tau_pow12*tau
    tau_pow17 = tau_pow8*tau_pow8*tau
    dtau_factor_l4_d4_dtau = -0.7130924829_dp*tau_pow17 - 0.30520424968_dp*tau_pow10*tau_pow10*tau - &
        0.2845859508_dp*tau_pow11
    dpolynomial_l4_dtau = 0.92983710428_dp*tau_pow13*delta_pow3 - 0.040983302542_dp*tau_pow13*delta_pow6 - &
        0.1159094939_dp*tau_pow9*delta_pow2 + 0.61010812782_dp*tau_pow17*delta_pow5 + &
        delta_pow4*dtau_factor_l4_d4_dtau
    dtau_factor_l0_d2_dtau = 0.768070083_dp*sqrt_tau - 1.206513052_dp - 0.00180000485595_dp*sqrt_tau*tau_pow3 &
        + 0.42911651205_dp*tau_powm0p5
    dpolynomial_l0_dtau = 8.841168468e-07_dp*delta_pow5*delta_pow5*tau_pow2 - 3.171921605e-06_dp*delta_pow8 - &
        6.72104052e-06_dp*tau_pow2*delta_pow9 + (0.03100269701_dp + 0.005264245566_dp*tau_pow2)*delta_pow4 + &
        (0.33546180995_dp*tau_powm0p5 - 1.765577859_dp - &
        0.02183950514_dp*inverse_tau*inverse_tau*sqrt_tau)*delta + delta_pow2*dtau_factor_l0_d2_dtau
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
  end subroutine ch4_residual

  ! The bell-shaped terms of CH4. With derivatives by delta and tau.
  pure subroutine ch4_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss2, decay_gauss2, tau_offset_1p11, bell2, &
        tau_pow2, tau_factor_gauss2_d0, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p07, bell1, &
        tau_factor_gauss1_d2, polynomial_gauss1, dtau_factor_gauss1_d2_dtau, dbell2_dtau, &
        dtau_factor_gauss2_d0_dtau

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss2 = -40.0_dp*delta_offset_pow2
    decay_gauss2 = exp(exponent_gauss2)
    tau_offset_1p11 = tau - 1.11_dp
    bell2 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p07 = tau - 1.07_dp
    bell1 = exp(-200.0_dp*tau_offset_1p07*tau_offset_1p07)
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2
    dgaussian_terms_ddelta = 2.0_dp*tau_factor_gauss1_d2*delta*decay_gauss1 - &
        80.0_dp*delta_offset*decay_gauss2*tau_factor_gauss2_d0 - &
        40.0_dp*delta_offset*decay_gauss1*polynomial_gauss1
    dtau_factor_gauss1_d2_dtau = 0.00018649599892_dp*bell1*tau - &
        0.037299199784_dp*bell1*tau_offset_1p07*tau_pow2
    dbell2_dtau = -500.0_dp*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = 12.71069467_dp*bell2 - 6.287171518_dp*dbell2_dtau - &
        12.847906932_dp*bell2*tau - 6.423953466_dp*dbell2_dtau*tau_pow2 + 12.71069467_dp*dbell2_dtau*tau
    dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss1_d2_dtau*decay_gauss1 + &
        decay_gauss2*dtau_factor_gauss2_d0_dtau
  end subroutine ch4_gaussian_terms

  ! The departure function of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: ddeparture_ddelta, ddeparture_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, ln_tau, tau_pow0p94, tau_factor_l1_d2, delta_pow4, &
        tau_pow0p944, tau_pow2, tau_pow3, tau_factor_l1_d4, polynomial_l1, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, tau_pow0p26, tau_pow0p82, tau_factor_l0_d1, dpolynomial_l1_dtau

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
    call co2_co_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    tau_pow0p26 = exp(0.26_dp*ln_tau)
    tau_pow0p82 = exp(0.82_dp*ln_tau)
    tau_factor_l0_d1 = 1.861_dp*tau_pow0p82*tau_pow2 - 4.017_dp*tau_pow0p26*tau_pow3
    ddeparture_ddelta = (2.0_dp*tau_factor_l1_d2*delta + 4.0_dp*delta_pow2*delta*tau_factor_l1_d4)*decay_l1 - &
        decay_l1*polynomial_l1 + dgaussian_terms_ddelta + tau_factor_l0_d1
    dpolynomial_l1_dtau = 0.256996_dp*tau_pow0p94*delta_pow2/tau + &
        9.437992_dp*tau_pow0p944*tau_pow2*delta_pow4
    ddeparture_dtau = decay_l1*dpolynomial_l1_dtau + (5.24802_dp*tau_pow0p82*tau - &
        13.09542_dp*tau_pow0p26*tau_pow2)*delta + dgaussian_terms_dtau
  end subroutine co2_co_departure

  ! The bell-shaped terms of CO2 with CO. With derivatives by delta and tau.
  pure subroutine co2_co_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset_0p109, exponent_gauss1, decay_gauss1, tau_offset_5p1, bell1, ln_tau, &
        tau_pow0p53, tau_pow2, tau_pow2p53, tau_factor_gauss1_d1, polynomial_gauss1, delta_offset_2p596, &
        exponent_gauss2, decay_gauss2, tau_offset_1p661, bell2, tau_pow0p38, tau_pow4p38, &
        tau_factor_gauss2_d1, polynomial_gauss2, dtau_factor_gauss1_d1_dtau, dtau_factor_gauss2_d1_dtau

    delta_offset_0p109 = delta - 0.109_dp
    exponent_gauss1 = -0.385_dp*delta_offset_0p109*delta_offset_0p109
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_5p1 = tau - 5.1_dp
    bell1 = exp(-0.144_dp*tau_offset_5p1*tau_offset_5p1)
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
    bell2 = exp(-0.31_dp*tau_offset_1p661*tau_offset_1p661)
    tau_pow0p38 = exp(0.38_dp*ln_tau)
    tau_pow4p38 = tau_pow2*tau_pow2*tau_pow0p38
    tau_factor_gauss2_d1 = -1.213_dp*bell2*tau_pow4p38
    polynomial_gauss2 = tau_factor_gauss2_d1*delta
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 - &
        0.77_dp*delta_offset_0p109*decay_gauss1*polynomial_gauss1 - &
        0.59_dp*delta_offset_2p596*decay_gauss2*polynomial_gauss2 + decay_gauss2*tau_factor_gauss2_d1
    dtau_factor_gauss1_d1_dtau = 66.9438_dp*tau_pow0p53*tau*bell1 - &
        7.62048_dp*bell1*tau_offset_5p1*tau_pow2p53
    dtau_factor_gauss2_d1_dtau = 0.75206_dp*bell2*tau_offset_1p661*tau_pow4p38 - &
        5.31294_dp*tau_pow2*tau*tau_pow0p38*bell2
    dgaussian_terms_dtau = dtau_factor_gauss1_d1_dtau*delta*decay_gauss1 + &
        dtau_factor_gauss2_d1_dtau*delta*decay_gauss2
  end subroutine co2_co_gaussian_terms

  ! The residual Helmholtz energy of CO over RT. With derivatives by delta and tau.
  pure subroutine co_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, sqrt_tau, tau_pow0p25, tau_pow0p125, tau_pow0p625, &
        tau_factor_l1_d2, delta_pow4, delta_pow5, tau_pow0p75, tau_factor_l1_d5, polynomial_l1, delta_pow3, &
        exponent_l3, decay_l3, tau_pow2, tau_pow3, tau_pow6, tau_pow7, tau_factor_l3_d3, tau_pow12, &
        tau_factor_l3_d4, polynomial_l3, exponent_l2, decay_l2, tau_pow3p625, tau_factor_l2_d4, &
        tau_factor_l2_d1, polynomial_l2, tau_pow0p375, tau_factor_l0_d2, tau_factor_l0_d3, delta_pow6, &
        tau_pow0p875, tau_factor_l0_d7, tau_factor_l0_d1, dpolynomial_l0_ddelta, tau_pow2p625, inverse_tau, &
        tau_pow5, dpolynomial_l3_dtau, tau_powm0p75, dpolynomial_l0_dtau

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
    delta_pow3 = delta_pow2*delta
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l3_d3 = -0.034154_dp*tau_pow7*tau_pow7*sqrt_tau
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l3_d4 = 0.016329_dp*tau_pow12
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow4*tau_factor_l3_d4
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_pow3p625 = tau_pow0p625*tau_pow3
    tau_factor_l2_d4 = -0.027896_dp*tau_pow3p625
    tau_factor_l2_d1 = -0.12778_dp*tau_pow3p625
    polynomial_l2 = delta_pow4*tau_factor_l2_d4 + tau_factor_l2_d1*delta
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p375*tau
    tau_factor_l0_d3 = 0.072156_dp*tau_pow0p25
    delta_pow6 = delta_pow3*delta_pow3
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d7 = 0.00018818_dp*tau_pow0p875
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow0p125*tau + 0.53149_dp*sqrt_tau*tau
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        7.0_dp*delta_pow6*tau_factor_l0_d7 + tau_factor_l0_d1
    dalpha_r_ddelta = (2.0_dp*tau_factor_l1_d2*delta + 5.0_dp*delta_pow4*tau_factor_l1_d5)*decay_l1 - &
        decay_l1*polynomial_l1 - 3.0_dp*delta_pow2*decay_l3*polynomial_l3 - &
        2.0_dp*delta*decay_l2*polynomial_l2 + (3.0_dp*delta_pow2*tau_factor_l3_d3 + &
        4.0_dp*delta_pow3*tau_factor_l3_d4)*decay_l3 + (4.0_dp*delta_pow3*tau_factor_l2_d4 + &
        tau_factor_l2_d1)*decay_l2 + dpolynomial_l0_ddelta
    tau_pow2p625 = tau_pow0p625*tau_pow2
    inverse_tau = 1.0_dp/tau
    tau_pow5 = tau_pow2*tau_pow2*tau
    dpolynomial_l3_dtau = 0.195948_dp*tau_pow5*tau_pow5*tau*delta_pow4 - &
        0.495233_dp*tau_pow12*tau*sqrt_tau*delta_pow3
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dpolynomial_l0_dtau = 0.018039_dp*tau_powm0p75*delta_pow3 + &
        0.0001646575_dp*inverse_tau*tau_pow0p875*delta_pow6*delta + 0.033237875_dp*tau_pow0p375*delta_pow2 + &
        (0.226385_dp*tau_powm0p75 - 2.7579375_dp*tau_pow0p125 + 0.797235_dp*sqrt_tau)*delta
    dalpha_r_dtau = (-0.4632025_dp*tau_pow2p625*delta - 0.101123_dp*tau_pow2p625*delta_pow4)*decay_l2 + &
        (0.12128125_dp*inverse_tau*tau_pow0p625*delta_pow2 - 0.075719_dp*tau_pow0p75*delta_pow5)*decay_l1 + &
        decay_l3*dpolynomial_l3_dtau + dpolynomial_l0_dtau
  end subroutine co_residual

  ! The departure function of CO2 with Ar. With derivatives by delta and tau.
  pure subroutine co2_ar_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: ddeparture_ddelta, ddeparture_dtau
    real(dp) :: exponent_gerg1_sum, exponent_gerg1, decay_gerg1, ln_tau, tau_pow0p9, tau_pow1p9, &
        tau_factor_gerg1_d1, polynomial_gerg1, exponent_gerg3_sum, exponent_gerg3, decay_gerg3, tau_pow0p73, &
        tau_pow2, tau_factor_gerg3_d1, polynomial_gerg3, exponent_gerg2_sum, exponent_gerg2, decay_gerg2, &
        tau_pow0p57, tau_factor_gerg2_d1, polynomial_gerg2, exponent_gerg4_sum, exponent_gerg4, decay_gerg4, &
        delta_pow2, tau_pow0p08, tau_factor_gerg4_d2, polynomial_gerg4, tau_pow0p22, tau_factor_l0_d2, &
        tau_factor_l0_d3, dpolynomial_l0_dtau

    exponent_gerg1_sum = delta - 0.65_dp
    exponent_gerg1 = 0.604_dp - 1.243_dp*exponent_gerg1_sum*exponent_gerg1_sum - 1.208_dp*delta
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gerg1_d1 = 3.5217_dp*tau_pow1p9
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    exponent_gerg3_sum = delta - 0.648_dp
    exponent_gerg3 = 0.7635_dp - 1.527_dp*delta - 1.465_dp*exponent_gerg3_sum*exponent_gerg3_sum
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow0p73 = exp(0.73_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_gerg3_d1 = -1.406_dp*tau_pow0p73*tau_pow2
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg2_sum = delta - 0.727_dp
    exponent_gerg2 = 0.41_dp - 1.072_dp*exponent_gerg2_sum*exponent_gerg2_sum - 0.82_dp*delta
    decay_gerg2 = exp(exponent_gerg2)
    tau_pow0p57 = exp(0.57_dp*ln_tau)
    tau_factor_gerg2_d1 = -2.831_dp*tau_pow0p57*tau
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg4_sum = delta - 0.706_dp
    exponent_gerg4 = 0.43_dp - 0.946_dp*exponent_gerg4_sum*exponent_gerg4_sum - 0.86_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    tau_pow0p08 = exp(0.08_dp*ln_tau)
    tau_factor_gerg4_d2 = 0.864_dp*tau_pow0p08*tau
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    tau_pow0p22 = exp(0.22_dp*ln_tau)
    tau_factor_l0_d2 = -0.0656_dp*tau_pow2*tau*tau_pow0p22
    tau_factor_l0_d3 = 0.0237_dp*tau_pow0p9*tau_pow2
    ddeparture_ddelta = (0.4079_dp - 2.486_dp*delta)*decay_gerg1*polynomial_gerg1 + (0.37164_dp - &
        2.93_dp*delta)*decay_gerg3*polynomial_gerg3 + (0.738688_dp - &
        2.144_dp*delta)*decay_gerg2*polynomial_gerg2 + (0.475752_dp - &
        1.892_dp*delta)*decay_gerg4*polynomial_gerg4 + 2.0_dp*tau_factor_gerg4_d2*delta*decay_gerg4 + &
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 + &
        (2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3)
    dpolynomial_l0_dtau = 0.06873_dp*tau_pow1p9*delta_pow2*delta - 0.211232_dp*tau_pow0p22*tau_pow2*delta_pow2
    ddeparture_dtau = 0.93312_dp*tau_pow0p08*delta_pow2*decay_gerg4 - &
        4.44467_dp*tau_pow0p57*delta*decay_gerg2 - 3.83838_dp*tau_pow0p73*tau*delta*decay_gerg3 + &
        6.69123_dp*tau_pow0p9*delta*decay_gerg1 + dpolynomial_l0_dtau
  end subroutine co2_ar_departure

  ! The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau.
  pure subroutine ar_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, delta_pow6, delta_pow7, delta_pow4, &
        delta_pow5, delta_pow10, sqrt_tau, tau_factor_l1_d10, tau_factor_l1_d3, tau_pow2, tau_pow4, &
        tau_factor_l1_d4, tau_pow3, tau_factor_l1_d5, tau_factor_l1_d1, polynomial_l1, exponent_l4, decay_l4, &
        tau_pow6, tau_pow12, tau_factor_l4_d5, tau_pow5, tau_pow10, tau_pow11, tau_pow22, tau_factor_l4_d6, &
        polynomial_l4, exponent_l3, decay_l3, tau_factor_l3_d3, tau_pow7, tau_pow14, tau_pow13, &
        tau_factor_l3_d5, tau_factor_l3_d6, tau_pow8, tau_factor_l3_d7, delta_pow8, tau_factor_l3_d8, &
        delta_pow9, tau_factor_l3_d9, polynomial_l3, exponent_l2, decay_l2, tau_factor_l2_d2, &
        tau_factor_l2_d4, tau_factor_l2_d8, polynomial_l2, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, &
        dpolynomial_l3_ddelta, dgaussian_terms_ddelta, dgaussian_terms_dtau, tau_pow0p25, tau_pow0p75, &
        tau_pow2p75, tau_factor_l0_d2, tau_factor_l0_d3, tau_factor_l0_d4, tau_factor_l0_d1, &
        dpolynomial_l0_ddelta, inverse_tau, dpolynomial_l1_dtau, dpolynomial_l2_dtau, dpolynomial_l3_dtau, &
        dpolynomial_l4_dtau, tau_powm0p25, tau_powm0p75, tau_pow1p75, dpolynomial_l0_dtau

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
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d5 = -0.0022647134304796_dp*tau_pow12*tau_pow12
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d6 = 0.0017616456196368_dp*tau_pow22
    polynomial_l4 = delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d3 = -0.013889862158435_dp*tau_pow10
    tau_pow7 = tau_pow6*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow13 = tau_pow12*tau
    tau_factor_l3_d5 = 0.4048983929691_dp*tau_pow13 - 0.38612519594749_dp*tau_pow14
    tau_factor_l3_d6 = 0.15977647596482_dp*tau_pow14 - 0.18817142332233_dp*tau_pow11
    tau_pow8 = tau_pow4*tau_pow4
    tau_factor_l3_d7 = 0.053985518513856_dp*tau_pow8 - 0.028953417958014_dp*tau_pow14
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l3_d8 = -0.013025413381384_dp*tau_pow6
    delta_pow9 = delta_pow8*delta
    tau_factor_l3_d9 = 0.0028948696775778_dp*tau_pow7
    polynomial_l3 = delta_pow3*tau_factor_l3_d3 + delta_pow5*tau_factor_l3_d5 + delta_pow6*tau_factor_l3_d6 + &
        delta_pow7*tau_factor_l3_d7 + delta_pow8*tau_factor_l3_d8 + delta_pow9*tau_factor_l3_d9
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow7 - 0.011397840001996_dp*tau
    tau_factor_l2_d4 = 0.058889471093674_dp*tau_pow6 - 0.064324067175955_dp*tau_pow5
    tau_factor_l2_d8 = -0.00064933552112965_dp*tau_pow6
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow4*tau_factor_l2_d4 + delta_pow8*tau_factor_l2_d8
    dpolynomial_l1_ddelta = 3.0_dp*delta_pow2*tau_factor_l1_d3 - 0.00320448444936578_dp*delta_pow6 + &
        4.0_dp*delta_pow3*tau_factor_l1_d4 + 5.0_dp*delta_pow4*tau_factor_l1_d5 + &
        10.0_dp*delta_pow9*tau_factor_l1_d10 + tau_factor_l1_d1
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 4.0_dp*delta_pow3*tau_factor_l2_d4 + &
        8.0_dp*delta_pow7*tau_factor_l2_d8
    dpolynomial_l3_ddelta = 3.0_dp*delta_pow2*tau_factor_l3_d3 + 5.0_dp*delta_pow4*tau_factor_l3_d5 + &
        6.0_dp*delta_pow5*tau_factor_l3_d6 + 7.0_dp*delta_pow6*tau_factor_l3_d7 + &
        8.0_dp*delta_pow7*tau_factor_l3_d8 + 9.0_dp*delta_pow8*tau_factor_l3_d9
    call ar_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_factor_l0_d3 = 0.005788958318557_dp - 0.041097335615341_dp*tau_pow2
    tau_factor_l0_d4 = 0.024710761541614_dp*tau_pow0p75
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
    dpolynomial_l0_ddelta = 2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3 + &
        4.0_dp*delta_pow3*tau_factor_l0_d4 + tau_factor_l0_d1
    dalpha_r_ddelta = (5.0_dp*delta_pow4*tau_factor_l4_d5 + 6.0_dp*delta_pow5*tau_factor_l4_d6)*decay_l4 - &
        decay_l1*polynomial_l1 - 4.0_dp*delta_pow3*decay_l4*polynomial_l4 - &
        3.0_dp*delta_pow2*decay_l3*polynomial_l3 - 2.0_dp*delta*decay_l2*polynomial_l2 + &
        decay_l1*dpolynomial_l1_ddelta + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta + &
        dgaussian_terms_ddelta + dpolynomial_l0_ddelta
    inverse_tau = 1.0_dp/tau
    dpolynomial_l1_dtau = 0.031019986287345_dp*delta_pow3 - 0.271929632046093_dp*tau_pow2*delta_pow5 + &
        (0.00013013415603147_dp - 4.13298645125985e-05_dp*inverse_tau*sqrt_tau)*delta_pow10 + &
        (1.16305061935279_dp*sqrt_tau*tau_pow2 - 0.96544175252106_dp*tau_pow2)*delta + &
        (0.375564549678324_dp*tau_pow3 - 0.061554172004874_dp*tau)*delta_pow4
    dpolynomial_l2_dtau = (-0.011397840001996_dp - 0.171186189723745_dp*tau_pow6)*delta_pow2 - &
        0.0038960131267779_dp*tau_pow5*delta_pow8 + (0.353336826562044_dp*tau_pow5 - &
        0.321620335879775_dp*tau_pow4)*delta_pow4
    dpolynomial_l3_dtau = 0.0202640877430446_dp*tau_pow6*delta_pow9 - &
        0.078152480288304_dp*tau_pow5*delta_pow8 - 0.13889862158435_dp*tau_pow8*tau*delta_pow3 + &
        (5.2636791085983_dp*tau_pow12 - 5.40575274326486_dp*tau_pow13)*delta_pow5 + &
        (2.23687066350748_dp*tau_pow13 - 2.06988565654563_dp*tau_pow10)*delta_pow6 + &
        (0.431884148110848_dp*tau_pow7 - 0.405347851412196_dp*tau_pow13)*delta_pow7
    dpolynomial_l4_dtau = 0.0387562036320096_dp*tau_pow10*tau_pow10*tau*delta_pow6 - &
        0.0543531223315104_dp*tau_pow22*tau*delta_pow5
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p75 = inverse_tau*tau_pow0p25
    tau_pow1p75 = tau_pow0p75*tau
    dpolynomial_l0_dtau = 0.0185330711562105_dp*tau_powm0p25*delta_pow4 - 0.082194671230682_dp*tau*delta_pow3 &
        + (0.10008983406688_dp*tau_powm0p75 - 0.2035204702434675_dp*tau_powm0p25 + &
        0.6658279259402375_dp*tau_pow1p75)*delta_pow2 + (0.176287012918245_dp*tau_powm0p75 - &
        1.682011565409_dp - 0.409997896865865_dp*tau_pow1p75 - 0.4809921840376_dp*tau_pow3)*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
  end subroutine ar_residual

  ! The bell-shaped terms of Ar. With derivatives by delta and tau.
  pure subroutine ar_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset, exponent_gauss1, decay_gauss1, delta_pow2, tau_offset_1p17, bell3, &
        tau_offset_1p11, tau_offset_1p11_pow2, bell1, tau_pow2, tau_pow3, tau_factor_gauss1_d2, delta_pow3, &
        bell4, tau_factor_gauss1_d3, tau_offset_1p14, bell2, tau_factor_gauss1_d1, polynomial_gauss1, &
        dtau_factor_gauss1_d2_dtau, dpolynomial_gauss1_dtau

    delta_offset = delta - 1.0_dp
    exponent_gauss1 = -20.0_dp*delta_offset*delta_offset
    decay_gauss1 = exp(exponent_gauss1)
    delta_pow2 = delta*delta
    tau_offset_1p17 = tau - 1.17_dp
    bell3 = exp(-300.0_dp*tau_offset_1p17*tau_offset_1p17)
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
    bell2 = exp(-375.0_dp*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    polynomial_gauss1 = delta_pow2*tau_factor_gauss1_d2 + delta_pow3*tau_factor_gauss1_d3 + &
        tau_factor_gauss1_d1*delta
    dgaussian_terms_ddelta = (2.0_dp*tau_factor_gauss1_d2*delta + 3.0_dp*delta_pow2*tau_factor_gauss1_d3 + &
        tau_factor_gauss1_d1)*decay_gauss1 - 40.0_dp*delta_offset*decay_gauss1*polynomial_gauss1
    dtau_factor_gauss1_d2_dtau = 0.0175657363448322_dp*bell1*tau_pow2 - &
        918.92940183096_dp*bell3*tau_offset_1p17 - 2.9276227241387_dp*bell1*tau_offset_1p11*tau_pow3
    dpolynomial_gauss1_dtau = 1.232120135240235_dp*bell4*tau_offset_1p11*delta_pow3 + &
        (519.38931202521_dp*bell2*tau_offset_1p14*tau - 0.69251908270028_dp*bell2)*delta + &
        delta_pow2*dtau_factor_gauss1_d2_dtau
    dgaussian_terms_dtau = decay_gauss1*dpolynomial_gauss1_dtau
  end subroutine ar_gaussian_terms

  ! The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau.
  pure subroutine o2_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: delta_pow2, delta_pow3, delta_pow4, exponent_l4, decay_l4, tau_pow2, tau_pow4, tau_pow5, &
        tau_pow10, tau_pow11, tau_pow22, tau_factor_l4_d2, tau_pow8, tau_pow9, tau_pow18, tau_factor_l4_d3, &
        tau_pow23, tau_factor_l4_d4, delta_pow5, tau_pow16, tau_pow17, tau_factor_l4_d5, polynomial_l4, &
        exponent_l2, decay_l2, delta_pow10, sqrt_tau, tau_pow5p5, tau_factor_l2_d10, tau_pow3, &
        tau_factor_l2_d2, tau_pow6, tau_pow7, tau_factor_l2_d3, tau_factor_l2_d5, delta_pow6, &
        tau_factor_l2_d6, delta_pow7, tau_factor_l2_d7, delta_pow8, tau_factor_l2_d8, tau_factor_l2_d1, &
        polynomial_l2, dpolynomial_l2_ddelta, dpolynomial_l4_ddelta, inverse_tau, tau_pow1p5, &
        tau_factor_l0_d2, tau_pow2p5, tau_factor_l0_d3, tau_factor_l0_d7, tau_factor_l0_d8, tau_factor_l0_d1, &
        dpolynomial_l0_ddelta, tau_pow4p5, dpolynomial_l2_dtau, dpolynomial_l4_dtau, dtau_factor_l0_d2_dtau, &
        dpolynomial_l0_dtau

    delta_pow2 = delta*delta
    delta_pow3 = delta_pow2*delta
    delta_pow4 = delta_pow2*delta_pow2
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow22 = tau_pow11*tau_pow11
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow22
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_pow18 = tau_pow9*tau_pow9
    tau_factor_l4_d3 = 0.002599581482_dp*tau_pow11 + 0.009984649663_dp*tau_pow18
    tau_pow23 = tau_pow22*tau
    tau_factor_l4_d4 = 0.002199923153_dp*tau_pow11 - 0.02591350486_dp*tau_pow23
    delta_pow5 = delta_pow4*delta
    tau_pow16 = tau_pow8*tau_pow8
    tau_pow17 = tau_pow16*tau
    tau_factor_l4_d5 = 0.1478355637_dp*tau_pow18 - 0.01011251078_dp*tau_pow23 - 0.1259630848_dp*tau_pow17
    polynomial_l4 = delta_pow2*tau_factor_l4_d2 + delta_pow3*tau_factor_l4_d3 + delta_pow4*tau_factor_l4_d4 + &
        delta_pow5*tau_factor_l4_d5
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    delta_pow10 = delta_pow5*delta_pow5
    sqrt_tau = sqrt(tau)
    tau_pow5p5 = sqrt_tau*tau_pow5
    tau_factor_l2_d10 = -0.0008325206232_dp*tau_pow5p5
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = 0.127550919_dp*sqrt_tau*tau_pow3 - 0.09067701064_dp*tau_pow5p5
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d3 = -0.03623278059_dp*tau_pow7 - 0.03540084206_dp*tau_pow3
    tau_factor_l2_d5 = 0.0132769929_dp*tau_pow6
    delta_pow6 = delta_pow3*delta_pow3
    tau_factor_l2_d6 = -0.0003254111865_dp*sqrt_tau*tau_pow8
    delta_pow7 = delta_pow6*delta
    tau_factor_l2_d7 = -0.008313582932_dp*tau_pow4
    delta_pow8 = delta_pow4*delta_pow4
    tau_factor_l2_d8 = 0.002124570559_dp*sqrt_tau*tau_pow6
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow6 - 0.2127082589_dp*tau_pow5
    polynomial_l2 = delta_pow10*tau_factor_l2_d10 + delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 &
        + delta_pow5*tau_factor_l2_d5 + delta_pow6*tau_factor_l2_d6 + delta_pow7*tau_factor_l2_d7 + &
        delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
    dpolynomial_l2_ddelta = 2.0_dp*tau_factor_l2_d2*delta + 3.0_dp*delta_pow2*tau_factor_l2_d3 + &
        5.0_dp*delta_pow4*tau_factor_l2_d5 + 6.0_dp*delta_pow5*tau_factor_l2_d6 + &
        7.0_dp*delta_pow6*tau_factor_l2_d7 + 8.0_dp*delta_pow7*tau_factor_l2_d8 + &
        10.0_dp*delta_pow8*delta*tau_factor_l2_d10 + tau_factor_l2_d1
    dpolynomial_l4_ddelta = 2.0_dp*tau_factor_l4_d2*delta + 3.0_dp*delta_pow2*tau_factor_l4_d3 + &
        4.0_dp*delta_pow3*tau_factor_l4_d4 + 5.0_dp*delta_pow4*tau_factor_l4_d5
    inverse_tau = 1.0_dp/tau
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*inverse_tau*sqrt_tau + &
        0.09771730573_dp*tau_pow1p5
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d3 = 0.02273353212_dp - 0.04052698943_dp*tau_pow2p5 + 0.01357254086_dp*tau
    tau_factor_l0_d7 = 2.953466883e-07_dp*tau_pow5 + 0.0005113182277_dp*tau_pow2
    tau_factor_l0_d8 = -8.687645072e-05_dp*tau_pow2
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
    dpolynomial_l0_ddelta = 0.003272777109_dp*delta_pow5 + 2.0_dp*tau_factor_l0_d2*delta + &
        3.0_dp*delta_pow2*tau_factor_l0_d3 + 7.0_dp*delta_pow6*tau_factor_l0_d7 + &
        8.0_dp*delta_pow7*tau_factor_l0_d8 + tau_factor_l0_d1
    dalpha_r_ddelta = decay_l2*dpolynomial_l2_ddelta - 4.0_dp*delta_pow3*decay_l4*polynomial_l4 - &
        2.0_dp*delta*decay_l2*polynomial_l2 + decay_l4*dpolynomial_l4_ddelta + dpolynomial_l0_ddelta
    tau_pow4p5 = sqrt_tau*tau_pow4
    dpolynomial_l2_dtau = 0.0796619574_dp*tau_pow5*delta_pow5 - 0.0045788634276_dp*tau_pow4p5*delta_pow10 - &
        0.00276599508525_dp*sqrt_tau*tau_pow7*delta_pow6 - 0.033254331728_dp*tau_pow3*delta_pow7 + &
        0.0138097086335_dp*tau_pow5p5*delta_pow8 + (-0.25362946413_dp*tau_pow6 - &
        0.10620252618_dp*tau_pow2)*delta_pow3 + (0.4464282165_dp*tau_pow2p5 - &
        0.49872355852_dp*tau_pow4p5)*delta_pow2 + (0.52415651748_dp*tau_pow5 - 1.0635412945_dp*tau_pow4)*delta
    dpolynomial_l4_dtau = (0.024199154683_dp*tau_pow10 - 0.59601061178_dp*tau_pow22)*delta_pow4 - &
        0.00057775812072_dp*tau_pow10*tau_pow10*tau*delta_pow2 + (0.028595396302_dp*tau_pow10 + &
        0.179723693934_dp*tau_pow17)*delta_pow3 + (2.6610401466_dp*tau_pow17 - 0.23258774794_dp*tau_pow22 - &
        2.1413724416_dp*tau_pow16)*delta_pow5
    dtau_factor_l0_d2_dtau = 0.06035782588_dp*tau - 0.011853103555_dp*inverse_tau*inverse_tau*sqrt_tau + &
        0.146575958595_dp*sqrt_tau
    dpolynomial_l0_dtau = (0.01357254086_dp - 0.101317473575_dp*tau_pow1p5)*delta_pow3 - &
        0.00017375290144_dp*tau*delta_pow8 + (1.04586829925_dp*tau_pow1p5 - 2.769236181_dp*sqrt_tau)*delta + &
        (1.4767334415e-06_dp*tau_pow4 + 0.0010226364554_dp*tau)*delta_pow7 + delta_pow2*dtau_factor_l0_d2_dtau
    dalpha_r_dtau = decay_l2*dpolynomial_l2_dtau + decay_l4*dpolynomial_l4_dtau + dpolynomial_l0_dtau
  end subroutine o2_residual

  ! The departure function of CO2 with N2. With derivatives by delta and tau.
  pure subroutine co2_n2_departure(tau, delta, ddeparture_ddelta, ddeparture_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: ddeparture_ddelta, ddeparture_dtau
    real(dp) :: exponent_gerg4, decay_gerg4, delta_pow2, sqrt_tau, tau_pow0p75, tau_pow2, tau_pow3, &
        tau_factor_gerg4_d2, polynomial_gerg4, exponent_gerg3, decay_gerg3, tau_pow4, tau_factor_gerg3_d1, &
        polynomial_gerg3, exponent_gerg1_product, exponent_gerg1_sum, exponent_gerg1_product_2, &
        exponent_gerg2, decay_gerg2, tau_factor_gerg2_d1, polynomial_gerg2, exponent_gerg1, decay_gerg1, &
        ln_tau, tau_pow0p2, tau_factor_gerg1_d1, polynomial_gerg1, tau_pow0p85, tau_factor_l0_d2, tau_pow0p4, &
        tau_factor_l0_d3

    exponent_gerg4 = 1.5_dp - 3.0_dp*delta
    decay_gerg4 = exp(exponent_gerg4)
    delta_pow2 = delta*delta
    sqrt_tau = sqrt(tau)
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gerg4_d2 = 0.17673538204534_dp*tau_pow0p75*tau_pow3
    polynomial_gerg4 = delta_pow2*tau_factor_gerg4_d2
    exponent_gerg3 = 1.0_dp - 2.0_dp*delta
    decay_gerg3 = exp(exponent_gerg3)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_gerg3_d1 = 0.0042638000926819_dp*tau_pow4*tau_pow4
    polynomial_gerg3 = tau_factor_gerg3_d1*delta
    exponent_gerg1_product = -0.5_dp*delta
    exponent_gerg1_sum = delta - 0.5_dp
    exponent_gerg1_product_2 = -0.25_dp*exponent_gerg1_sum*exponent_gerg1_sum
    exponent_gerg2 = 0.5_dp - delta + exponent_gerg1_product_2
    decay_gerg2 = exp(exponent_gerg2)
    tau_factor_gerg2_d1 = 0.76580544237358_dp*sqrt_tau*tau_pow2
    polynomial_gerg2 = tau_factor_gerg2_d1*delta
    exponent_gerg1 = 0.375_dp - 0.75_dp*delta + exponent_gerg1_product_2
    decay_gerg1 = exp(exponent_gerg1)
    ln_tau = log(tau)
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor_gerg1_d1 = -1.137403208227_dp*tau_pow0p2*tau_pow3
    polynomial_gerg1 = tau_factor_gerg1_d1*delta
    tau_pow0p85 = exp(0.85_dp*ln_tau)
    tau_factor_l0_d2 = 0.28661625028399_dp*tau_pow0p85*tau
    tau_pow0p4 = exp(0.4_dp*ln_tau)
    tau_factor_l0_d3 = -0.10919833861247_dp*tau_pow0p4*tau
    ddeparture_ddelta = (exponent_gerg1_product - 0.75_dp)*decay_gerg2*polynomial_gerg2 - &
        3.0_dp*decay_gerg4*polynomial_gerg4 - 2.0_dp*decay_gerg3*polynomial_gerg3 + (exponent_gerg1_product - &
        0.5_dp)*decay_gerg1*polynomial_gerg1 + 2.0_dp*tau_factor_gerg4_d2*delta*decay_gerg4 + &
        decay_gerg1*tau_factor_gerg1_d1 + decay_gerg2*tau_factor_gerg2_d1 + decay_gerg3*tau_factor_gerg3_d1 + &
        (2.0_dp*tau_factor_l0_d2*delta + 3.0_dp*delta_pow2*tau_factor_l0_d3)
    ddeparture_dtau = 0.662757682670025_dp*tau_pow0p75*tau_pow2*delta_pow2*decay_gerg4 - &
        3.6396902663264_dp*tau_pow0p2*tau_pow2*delta*decay_gerg1 + &
        1.91451360593395_dp*sqrt_tau*tau*delta*decay_gerg2 + 0.0341104007414552_dp*tau_pow3*tau_pow3*tau* &
        delta*decay_gerg3 + (0.5302400630253815_dp*tau_pow0p85*delta_pow2 - &
        0.152877674057458_dp*tau_pow0p4*delta_pow2*delta)
  end subroutine co2_n2_departure

  ! The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau.
  pure subroutine n2_residual(tau, delta, dalpha_r_ddelta, dalpha_r_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau
    real(dp) :: exponent_l1, decay_l1, delta_pow2, delta_pow3, sqrt_tau, tau_pow2, tau_pow3, tau_pow0p25, &
        tau_factor_l1_d3, delta_pow4, tau_factor_l1_d4, delta_pow6, tau_factor_l1_d6, delta_pow7, &
        tau_pow0p75, tau_factor_l1_d7, delta_pow8, tau_pow2p5, tau_factor_l1_d8, tau_factor_l1_d1, &
        polynomial_l1, exponent_l4, decay_l4, tau_pow6, tau_pow12, tau_factor_l4_d3, delta_pow5, tau_pow7, &
        tau_factor_l4_d5, tau_pow4, tau_factor_l4_d6, delta_pow9, tau_pow8, tau_pow16, tau_factor_l4_d9, &
        polynomial_l4, exponent_l3, decay_l3, tau_factor_l3_d4, tau_pow5, tau_pow10, tau_pow11, tau_pow14, &
        tau_pow15, tau_factor_l3_d5, tau_factor_l3_d8, polynomial_l3, exponent_l2, decay_l2, &
        tau_factor_l2_d2, tau_factor_l2_d3, tau_factor_l2_d4, tau_factor_l2_d5, tau_factor_l2_d8, &
        tau_factor_l2_d1, polynomial_l2, dpolynomial_l1_ddelta, dpolynomial_l2_ddelta, dpolynomial_l3_ddelta, &
        dpolynomial_l4_ddelta, tau_pow0p125, tau_pow0p875, tau_factor_l0_d2, tau_pow0p375, tau_factor_l0_d3, &
        tau_factor_l0_d1, dgaussian_terms_ddelta, dgaussian_terms_dtau, inverse_tau, tau_powm0p25, &
        tau_powm0p5, dpolynomial_l1_dtau, dpolynomial_l2_dtau, dpolynomial_l3_dtau, dpolynomial_l4_dtau, &
        tau_powm0p125, dpolynomial_l0_dtau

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
    exponent_l4 = -delta_pow4
    decay_l4 = exp(exponent_l4)
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow12 = tau_pow6*tau_pow6
    tau_factor_l4_d3 = 0.00896915264558_dp*tau_pow12
    delta_pow5 = delta_pow4*delta
    tau_pow7 = tau_pow6*tau
    tau_factor_l4_d5 = -0.0044151337035_dp*tau_pow7
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l4_d6 = 0.00133722924858_dp*tau_pow4
    delta_pow9 = delta_pow8*delta
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow16 = tau_pow8*tau_pow8
    tau_factor_l4_d9 = 0.000264832491957_dp*tau_pow16
    polynomial_l4 = delta_pow3*tau_factor_l4_d3 + delta_pow5*tau_factor_l4_d5 + delta_pow6*tau_factor_l4_d6 + &
        delta_pow9*tau_factor_l4_d9
    exponent_l3 = -delta_pow3
    decay_l3 = exp(exponent_l3)
    tau_factor_l3_d4 = -0.0462016716479_dp*tau_pow16
    tau_pow5 = tau_pow4*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_pow14 = tau_pow7*tau_pow7
    tau_pow15 = tau_pow14*tau
    tau_factor_l3_d5 = 0.0368825891208_dp*tau_pow15 - 0.00300311716011_dp*tau_pow11
    tau_factor_l3_d8 = -0.0025585684622_dp*tau_pow12
    polynomial_l3 = delta_pow4*tau_factor_l3_d4 + delta_pow5*tau_factor_l3_d5 + delta_pow8*tau_factor_l3_d8
    exponent_l2 = -delta_pow2
    decay_l2 = exp(exponent_l2)
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow6
    tau_factor_l2_d3 = 0.0389644315272_dp*tau_pow6
    tau_factor_l2_d4 = -0.021220136391_dp*tau_pow3
    tau_factor_l2_d5 = 0.00408822981509_dp*tau_pow3
    tau_factor_l2_d8 = -5.51990017984e-05_dp*tau_pow6
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow4
    polynomial_l2 = delta_pow2*tau_factor_l2_d2 + delta_pow3*tau_factor_l2_d3 + delta_pow4*tau_factor_l2_d4 + &
        delta_pow5*tau_factor_l2_d5 + delta_pow8*tau_factor_l2_d8 + tau_factor_l2_d1*delta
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
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_pow0p875 = tau_pow0p125*tau_pow0p75
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d3 = 0.349943957581_dp*tau_pow0p75 - 0.0622469309629_dp*tau_pow0p375
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    call n2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    dalpha_r_ddelta = decay_l1*dpolynomial_l1_ddelta - decay_l1*polynomial_l1 - &
        4.0_dp*delta_pow3*decay_l4*polynomial_l4 - 3.0_dp*delta_pow2*decay_l3*polynomial_l3 - &
        2.0_dp*delta*decay_l2*polynomial_l2 + decay_l2*dpolynomial_l2_ddelta + decay_l3*dpolynomial_l3_ddelta &
        + decay_l4*dpolynomial_l4_ddelta + (2.0_dp*tau_factor_l0_d2*delta + &
        3.0_dp*delta_pow2*tau_factor_l0_d3 + tau_factor_l0_d1) + dgaussian_terms_ddelta
    inverse_tau = 1.0_dp/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    tau_powm0p5 = inverse_tau*sqrt_tau
    dpolynomial_l1_dtau = 0.172100994165_dp*delta_pow4 - 0.037762474341075_dp*tau_pow0p75*tau*delta_pow7 + &
        (0.52643829548_dp*tau_pow0p25 - 0.05668678078875_dp*tau_pow2p5)*delta_pow3 + &
        (0.007610806985475_dp*sqrt_tau*tau + 0.00047660017489425_dp*tau_powm0p25)*delta_pow8 + &
        (0.0504231916437_dp*tau_pow2 + 0.003677244624665_dp*tau_powm0p5)*delta_pow6 + &
        (0.282428736249_dp*tau_powm0p5 - 1.2129000449025_dp*tau_powm0p25 - 0.962790063766_dp*tau)*delta
    dpolynomial_l2_dtau = 0.2337865891632_dp*tau_pow5*delta_pow3 - 0.4339049335896_dp*tau_pow5*delta_pow2 - &
        0.174304934418_dp*tau_pow3*delta - 0.063660409173_dp*tau_pow2*delta_pow4 - &
        0.0003311940107904_dp*tau_pow5*delta_pow8 + 0.01226468944527_dp*tau_pow2*delta_pow5
    dpolynomial_l3_dtau = (0.553238836812_dp*tau_pow14 - 0.03303428876121_dp*tau_pow10)*delta_pow5 - &
        0.7392267463664_dp*tau_pow15*delta_pow4 - 0.0307028215464_dp*tau_pow11*delta_pow8
    dpolynomial_l4_dtau = 0.00534891699432_dp*tau_pow3*delta_pow6 - 0.0309059359245_dp*tau_pow6*delta_pow5 + &
        0.004237319871312_dp*tau_pow15*delta_pow9 + 0.10762983174696_dp*tau_pow11*delta_pow3
    tau_powm0p125 = inverse_tau*tau_pow0p875
    dpolynomial_l0_dtau = (0.26245796818575_dp*tau_powm0p25 - &
        0.0233425991110875_dp*inverse_tau*tau_pow0p375)*delta_pow3 + (0.330941668469_dp*tau_powm0p5 - &
        1.68789818050875_dp*tau_powm0p125)*delta_pow2 + (0.23120089381875_dp*inverse_tau*tau_pow0p25 - &
        0.4308924282495_dp*tau_powm0p125)*delta
    dalpha_r_dtau = decay_l1*dpolynomial_l1_dtau + decay_l2*dpolynomial_l2_dtau + &
        decay_l3*dpolynomial_l3_dtau + decay_l4*dpolynomial_l4_dtau + dgaussian_terms_dtau + &
        dpolynomial_l0_dtau
  end subroutine n2_residual

  ! The bell-shaped terms of N2. With derivatives by delta and tau.
  pure subroutine n2_gaussian_terms(tau, delta, dgaussian_terms_ddelta, dgaussian_terms_dtau)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss4, decay_gauss4, delta_pow2, tau_offset_1p25, &
        bell4, tau_pow2, tau_pow3, tau_factor_gauss4_d2, polynomial_gauss4, exponent_gauss1, decay_gauss1, &
        tau_offset_1p16, bell1, tau_factor_gauss1_d1, polynomial_gauss1, exponent_gauss3, decay_gauss3, &
        delta_pow3, tau_offset_1p13, bell3, tau_factor_gauss3_d3, polynomial_gauss3, &
        dtau_factor_gauss4_d2_dtau, dtau_factor_gauss3_d3_dtau, dbell1_dtau, dpolynomial_gauss1_dtau

    delta_offset = delta - 1.0_dp
    delta_offset_pow2 = delta_offset*delta_offset
    exponent_gauss4 = -25.0_dp*delta_offset_pow2
    decay_gauss4 = exp(exponent_gauss4)
    delta_pow2 = delta*delta
    tau_offset_1p25 = tau - 1.25_dp
    bell4 = exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274_dp*bell4*tau_pow3
    polynomial_gauss4 = delta_pow2*tau_factor_gauss4_d2
    exponent_gauss1 = -20.0_dp*delta_offset_pow2
    decay_gauss1 = exp(exponent_gauss1)
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    polynomial_gauss1 = tau_factor_gauss1_d1*delta
    exponent_gauss3 = -15.0_dp*delta_offset_pow2
    decay_gauss3 = exp(exponent_gauss3)
    delta_pow3 = delta_pow2*delta
    tau_offset_1p13 = tau - 1.13_dp
    bell3 = exp(-300.0_dp*tau_offset_1p13*tau_offset_1p13)
    tau_factor_gauss3_d3 = 0.0167788306989_dp*bell3*tau_pow2
    polynomial_gauss3 = delta_pow3*tau_factor_gauss3_d3
    dgaussian_terms_ddelta = 2.0_dp*tau_factor_gauss4_d2*delta*decay_gauss4 - &
        50.0_dp*delta_offset*decay_gauss4*polynomial_gauss4 - &
        40.0_dp*delta_offset*decay_gauss1*polynomial_gauss1 - &
        30.0_dp*delta_offset*decay_gauss3*polynomial_gauss3 + &
        3.0_dp*delta_pow2*tau_factor_gauss3_d3*decay_gauss3 + decay_gauss1*tau_factor_gauss1_d1
    dtau_factor_gauss4_d2_dtau = 7883.02698822_dp*bell4*tau_pow2 - &
        1445221.614507_dp*bell4*tau_offset_1p25*tau_pow3
    dtau_factor_gauss3_d3_dtau = 0.0335576613978_dp*bell3*tau - &
        10.06729841934_dp*bell3*tau_offset_1p13*tau_pow2
    dbell1_dtau = -650.0_dp*bell1*tau_offset_1p16
    dpolynomial_gauss1_dtau = (19.6688194015_dp*dbell1_dtau - 20.911560073_dp*bell1 - &
        20.911560073_dp*dbell1_dtau*tau)*delta
    dgaussian_terms_dtau = delta_pow2*dtau_factor_gauss4_d2_dtau*decay_gauss4 + &
        delta_pow3*dtau_factor_gauss3_d3_dtau*decay_gauss3 + decay_gauss1*dpolynomial_gauss1_dtau
  end subroutine n2_gaussian_terms

  ! The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau.
  pure subroutine co2_residual(tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta, ddecay_l4_ddelta, &
      dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, d2alpha_r_dtau_ddelta)
    real(dp), intent(in) :: tau, delta, dbell1_dtau, dbell4_dtau, ddecay_l3_ddelta, ddecay_l4_ddelta
    real(dp), intent(out) :: dalpha_r_ddelta, dalpha_r_dtau, d2alpha_r_ddelta2, d2alpha_r_dtau2, &
        d2alpha_r_dtau_ddelta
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
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta, dgaussian_terms_ddelta, dgaussian_terms_dtau, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta, &
        dtau_factor_l1_d2_dtau, dtau_factor_l1_d4_dtau, dtau_factor_l1_d5_dtau, dtau_factor_l1_d6_dtau, &
        dtau_factor_l1_d1_dtau, dpolynomial_l1_dtau, dtau_factor_l2_d4_dtau, dtau_factor_l2_d7_dtau, &
        dtau_factor_l2_d1_dtau, dpolynomial_l2_dtau, dtau_factor_l3_d2_dtau, tau_pow15, &
        dtau_factor_l3_d3_dtau, dpolynomial_l3_dtau, dtau_factor_l4_d10_dtau, tau_pow23, tau_pow20, &
        dtau_factor_l4_d5_dtau, dtau_factor_l4_d6_dtau, dtau_factor_l4_d7_dtau, dtau_factor_l4_d8_dtau, &
        dpolynomial_l4_dtau, tau_pow13, tau_pow26, dtau_factor_l5_d4_dtau, dpolynomial_l5_dtau, &
        dtau_factor_l6_d8_dtau, dpolynomial_l6_dtau, inverse_tau, tau_powm0p25, dtau_factor_l0_d2_dtau, &
        dtau_factor_l0_d3_dtau, dtau_factor_l0_d1_dtau, dexponent_l3_ddelta, dexponent_l4_ddelta, &
        d2polynomial_l1_ddelta2, d2polynomial_l2_ddelta2, d2polynomial_l4_ddelta2, tau_powm0p5, &
        d2polynomial_l1_dtau2, d2polynomial_l2_dtau2, d2polynomial_l3_dtau2, d2polynomial_l4_dtau2, &
        tau_powm1p25, d2polynomial_l0_dtau2, d2polynomial_l1_dtau_ddelta, d2polynomial_l4_dtau_ddelta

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
        d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)
    call co2_gaussian_terms(tau, delta, dbell1_dtau, dbell4_dtau, dgaussian_terms_ddelta, &
        dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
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
    dtau_factor_l4_d5_dtau = 3.154517466518_dp*tau_pow20*tau - 3.238072579992_dp*tau_pow23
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
    dexponent_l3_ddelta = -3.0_dp*delta_pow2
    dexponent_l4_ddelta = -4.0_dp*delta_pow3
    d2polynomial_l1_ddelta2 = 2.0_dp*tau_factor_l1_d2 + 12.0_dp*delta_pow2*tau_factor_l1_d4 + &
        20.0_dp*delta_pow3*tau_factor_l1_d5 + 30.0_dp*delta_pow4*tau_factor_l1_d6
    d2polynomial_l2_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l2_d4 - 0.09741594745344_dp*delta_pow6 + &
        42.0_dp*delta_pow5*tau_factor_l2_d7
    d2polynomial_l4_ddelta2 = 20.0_dp*delta_pow3*tau_factor_l4_d5 + 30.0_dp*delta_pow4*tau_factor_l4_d6 + &
        42.0_dp*delta_pow5*tau_factor_l4_d7 + 56.0_dp*delta_pow6*tau_factor_l4_d8 + &
        90.0_dp*delta_pow8*tau_factor_l4_d10
    d2alpha_r_ddelta2 = 12.0_dp*delta_pow2*tau_factor_l5_d4*decay_l5 + &
        56.0_dp*delta_pow6*tau_factor_l6_d8*decay_l6 + (dexponent_l2_ddelta*dexponent_l2_ddelta*decay_l2 - &
        2.0_dp*decay_l2)*polynomial_l2 + (2.0_dp*tau_factor_l3_d2 + 6.0_dp*tau_factor_l3_d3*delta)*decay_l3 + &
        (dexponent_l3_ddelta*dexponent_l3_ddelta*decay_l3 - 6.0_dp*delta*decay_l3)*polynomial_l3 + &
        (dexponent_l4_ddelta*dexponent_l4_ddelta*decay_l4 - 12.0_dp*delta_pow2*decay_l4)*polynomial_l4 + &
        (dexponent_l5_ddelta*dexponent_l5_ddelta*decay_l5 - 20.0_dp*delta_pow3*decay_l5)*polynomial_l5 + &
        (dexponent_l6_ddelta*dexponent_l6_ddelta*decay_l6 - 30.0_dp*delta_pow4*decay_l6)*polynomial_l6 + &
        d2polynomial_l1_ddelta2*decay_l1 + d2polynomial_l2_ddelta2*decay_l2 + &
        d2polynomial_l4_ddelta2*decay_l4 + decay_l1*polynomial_l1 + &
        2.0_dp*ddecay_l1_ddelta*dpolynomial_l1_ddelta + 2.0_dp*ddecay_l2_ddelta*dpolynomial_l2_ddelta + &
        2.0_dp*ddecay_l5_ddelta*dpolynomial_l5_ddelta + 2.0_dp*ddecay_l6_ddelta*dpolynomial_l6_ddelta + &
        2.0_dp*dpolynomial_l3_ddelta*ddecay_l3_ddelta + 2.0_dp*dpolynomial_l4_ddelta*ddecay_l4_ddelta + &
        (2.0_dp*tau_factor_l0_d2 + 6.0_dp*tau_factor_l0_d3*delta) + d2critical_terms_ddelta2 + &
        d2gaussian_terms_ddelta2
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2polynomial_l1_dtau2 = 1.62442211574_dp*tau_powm0p5*delta - 0.243517204504_dp*delta_pow6 - &
        0.86747645270625_dp*sqrt_tau*delta_pow4 + 1.1881301332275_dp*tau_powm0p5*delta_pow2 + &
        (0.978932318188_dp - 0.4152685290405_dp*tau_powm0p5)*delta_pow5
    d2polynomial_l2_dtau2 = (-2.223341116206_dp*tau - 0.503276391012_dp*tau_pow4)*delta - &
        0.2232831813963_dp*tau_pow4*delta_pow7 + (1.9943161991368_dp*tau_pow6 - 0.71764419828_dp*tau - &
        1.368580875264_dp*tau_pow4)*delta_pow4
    d2polynomial_l3_dtau2 = (3.2118459858144_dp*tau_pow10 - 8.98563202164_dp*tau_pow14)*delta_pow3 - &
        0.916025094159_dp*tau_pow5*delta_pow2
    d2polynomial_l4_dtau2 = 0.11792660304824_dp*tau_pow6*delta_pow8 - 0.000679170380528_dp*delta_pow10 - &
        5.55629401284_dp*tau_pow14*delta_pow6 + 6.8244452720808_dp*tau_pow22*delta_pow7 + &
        (66.244866796878_dp*tau_pow20 - 74.475669339816_dp*tau_pow22)*delta_pow5
    tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75
    d2polynomial_l0_dtau2 = (-1.53506399185_dp - 0.550977673925625_dp*tau_powm1p25)*delta - &
        0.0230238960380625_dp*tau_powm1p25*delta_pow3 + (1.096066317956_dp - &
        0.05949188546325_dp*tau_powm1p25)*delta_pow2
    d2alpha_r_dtau2 = 4.23312007393296_dp*tau_pow26*delta_pow4*decay_l5 - &
        0.055209914861192_dp*tau_pow12*delta_pow8*decay_l6 + d2polynomial_l1_dtau2*decay_l1 + &
        d2polynomial_l2_dtau2*decay_l2 + d2polynomial_l3_dtau2*decay_l3 + d2polynomial_l4_dtau2*decay_l4 + &
        d2critical_terms_dtau2 + d2gaussian_terms_dtau2 + d2polynomial_l0_dtau2
    d2polynomial_l1_dtau_ddelta = 2.0_dp*dtau_factor_l1_d2_dtau*delta + &
        4.0_dp*delta_pow3*dtau_factor_l1_d4_dtau + 5.0_dp*delta_pow4*dtau_factor_l1_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l1_d6_dtau + dtau_factor_l1_d1_dtau
    d2polynomial_l4_dtau_ddelta = 5.0_dp*delta_pow4*dtau_factor_l4_d5_dtau + &
        6.0_dp*delta_pow5*dtau_factor_l4_d6_dtau + 7.0_dp*delta_pow6*dtau_factor_l4_d7_dtau + &
        8.0_dp*delta_pow7*dtau_factor_l4_d8_dtau + 10.0_dp*delta_pow9*dtau_factor_l4_d10_dtau
    d2alpha_r_dtau_ddelta = 4.0_dp*delta_pow3*dtau_factor_l5_d4_dtau*decay_l5 + &
        8.0_dp*delta_pow7*dtau_factor_l6_d8_dtau*decay_l6 + (2.0_dp*dtau_factor_l3_d2_dtau*delta + &
        3.0_dp*delta_pow2*dtau_factor_l3_d3_dtau)*decay_l3 + (4.0_dp*delta_pow3*dtau_factor_l2_d4_dtau + &
        7.0_dp*delta_pow6*dtau_factor_l2_d7_dtau + dtau_factor_l2_d1_dtau)*decay_l2 + &
        d2polynomial_l1_dtau_ddelta*decay_l1 + d2polynomial_l4_dtau_ddelta*decay_l4 + &
        ddecay_l1_ddelta*dpolynomial_l1_dtau + ddecay_l2_ddelta*dpolynomial_l2_dtau + &
        ddecay_l5_ddelta*dpolynomial_l5_dtau + ddecay_l6_ddelta*dpolynomial_l6_dtau + &
        dpolynomial_l3_dtau*ddecay_l3_ddelta + dpolynomial_l4_dtau*ddecay_l4_ddelta + &
        (2.0_dp*dtau_factor_l0_d2_dtau*delta + 3.0_dp*delta_pow2*dtau_factor_l0_d3_dtau + &
        dtau_factor_l0_d1_dtau) + d2critical_terms_dtau_ddelta + d2gaussian_terms_dtau_ddelta
  end subroutine co2_residual

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms(tau, delta, dbell1_dtau, dbell4_dtau, dgaussian_terms_ddelta, &
      dgaussian_terms_dtau, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta, dbell1_dtau, dbell4_dtau
    real(dp), intent(out) :: dgaussian_terms_ddelta, dgaussian_terms_dtau, d2gaussian_terms_ddelta2, &
        d2gaussian_terms_dtau2, d2gaussian_terms_dtau_ddelta
    real(dp) :: delta_offset, delta_offset_pow2, exponent_gauss1, decay_gauss1, dexponent_gauss1_ddelta, &
        ddecay_gauss1_ddelta, delta_pow2, tau_offset_1p19, tau_offset_1p19_pow2, bell2, tau_offset_1p16, &
        tau_offset_1p16_pow2, bell1, tau_factor_gauss1_d2, polynomial_gauss1, exponent_gauss4, decay_gauss4, &
        dexponent_gauss4_ddelta, ddecay_gauss4_ddelta, delta_pow3, tau_offset_1p25, tau_offset_1p25_pow2, &
        bell4, tau_pow2, tau_pow3, tau_factor_gauss4_d3, polynomial_gauss4, exponent_gauss5, decay_gauss5, &
        dexponent_gauss5_ddelta, ddecay_gauss5_ddelta, tau_offset_1p22, tau_offset_1p22_pow2, bell5, &
        tau_factor_gauss5_d3, polynomial_gauss5, dpolynomial_gauss1_ddelta, dpolynomial_gauss4_ddelta, &
        dpolynomial_gauss5_ddelta, dbell2_dtau, dtau_factor_gauss1_d2_dtau, dpolynomial_gauss1_dtau, &
        dtau_factor_gauss4_d3_dtau, dpolynomial_gauss4_dtau, dbell5_dtau, dtau_factor_gauss5_d3_dtau, &
        dpolynomial_gauss5_dtau, d2bell2_dtau2, d2tau_factor_gauss1_d2_dtau2, d2tau_factor_gauss4_d3_dtau2, &
        d2tau_factor_gauss5_d3_dtau2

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
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        6.0_dp*tau_factor_gauss4_d3*delta*decay_gauss4 + 6.0_dp*tau_factor_gauss5_d3*delta*decay_gauss5 + &
        (dexponent_gauss1_ddelta*dexponent_gauss1_ddelta*decay_gauss1 - &
        50.0_dp*decay_gauss1)*polynomial_gauss1 + (dexponent_gauss5_ddelta*dexponent_gauss5_ddelta* &
        decay_gauss5 - 40.0_dp*decay_gauss5)*polynomial_gauss5 + (dexponent_gauss4_ddelta* &
        dexponent_gauss4_ddelta*decay_gauss4 - 30.0_dp*decay_gauss4)*polynomial_gauss4 + &
        2.0_dp*ddecay_gauss1_ddelta*dpolynomial_gauss1_ddelta + &
        2.0_dp*ddecay_gauss4_ddelta*dpolynomial_gauss4_ddelta + &
        2.0_dp*ddecay_gauss5_ddelta*dpolynomial_gauss5_ddelta
    d2bell2_dtau2 = 360000.0_dp*bell2*tau_offset_1p19_pow2 - 600.0_dp*bell2
    d2tau_factor_gauss1_d2_dtau2 = 26641.5691493_dp*d2bell2_dtau2 - 427.309773766_dp*dbell1_dtau - &
        48054.4244092_dp*dbell2_dtau - 213.654886883_dp*(422500.0_dp*bell1*tau_offset_1p16_pow2 - &
        650.0_dp*bell1)*tau - 24027.2122046_dp*d2bell2_dtau2*tau
    d2tau_factor_gauss4_d3_dtau2 = -1700.49620544_dp*bell4*tau - 1700.49620544_dp*tau_pow2*dbell4_dtau - &
        283.41603424_dp*(302500.0_dp*bell4*tau_offset_1p25_pow2 - 550.0_dp*bell4)*tau_pow3
    d2tau_factor_gauss5_d3_dtau2 = 212.472844002_dp*(302500.0_dp*bell5*tau_offset_1p22_pow2 - &
        550.0_dp*bell5)*tau_pow3 + 1274.837064012_dp*bell5*tau + 1274.837064012_dp*dbell5_dtau*tau_pow2
    d2gaussian_terms_dtau2 = d2tau_factor_gauss1_d2_dtau2*delta_pow2*decay_gauss1 + &
        d2tau_factor_gauss4_d3_dtau2*delta_pow3*decay_gauss4 + &
        d2tau_factor_gauss5_d3_dtau2*delta_pow3*decay_gauss5
    d2gaussian_terms_dtau_ddelta = 2.0_dp*dtau_factor_gauss1_d2_dtau*delta*decay_gauss1 + &
        3.0_dp*delta_pow2*dtau_factor_gauss4_d3_dtau*decay_gauss4 + &
        3.0_dp*delta_pow2*dtau_factor_gauss5_d3_dtau*decay_gauss5 + &
        ddecay_gauss1_ddelta*dpolynomial_gauss1_dtau + ddecay_gauss4_ddelta*dpolynomial_gauss4_dtau + &
        ddecay_gauss5_ddelta*dpolynomial_gauss5_dtau
  end subroutine co2_gaussian_terms

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms(tau, delta, dcritical_terms_ddelta, dcritical_terms_dtau, &
      d2critical_terms_ddelta2, d2critical_terms_dtau2, d2critical_terms_dtau_ddelta)
    real(dp), intent(in) :: tau, delta
    real(dp), intent(out) :: dcritical_terms_ddelta, dcritical_terms_dtau, d2critical_terms_ddelta2, &
        d2critical_terms_dtau2, d2critical_terms_dtau_ddelta
    real(dp) :: tau_offset, tau_offset_pow2, delta_offset, square, sqrt_square, square_pow2, square_pow3, &
        square_pow0p3333, square_pow0p6667, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, decay1, dsquare_ddelta, ddecay1_ddelta, dpsi_delta1_ddelta, inverse_Delta1, &
        Delta1_powm0p125, square_pow2p5, dtheta1_ddelta, Delta1_product, dDelta1_ddelta, dDelta_b1_ddelta, &
        psi_delta1, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, Delta3_pow0p25, Delta3_pow0p875, &
        decay3, ddecay3_ddelta, dpsi_delta3_ddelta, inverse_Delta3, Delta3_powm0p125, dDelta3_ddelta, &
        dDelta_b3_ddelta, psi_delta3, dcritical_term3_ddelta, Delta1_pow0p925, Delta1_powm0p075, &
        dDelta_b2_ddelta, dcritical_term2_ddelta, critical_term1, dpsi_tau1_dtau, dDelta1_dtau, &
        dDelta_b1_dtau, dcritical_term1_dtau, critical_term3, dDelta_b3_dtau, dcritical_term3_dtau, &
        critical_term2, dDelta_b2_dtau, dcritical_term2_dtau, Delta1_powm2, Delta1_powm1p125, &
        dDelta1_ddelta_pow2, dsquare_ddelta_pow2, Delta1_product_2, two_times_dtheta1_ddelta_pow2, &
        d2Delta1_ddelta2, d2psi_delta1_ddelta2, d2critical_term1_ddelta2, d2psi_delta3_ddelta2, &
        Delta3_powm1p125, d2Delta_b3_ddelta2, d2critical_term3_ddelta2, Delta1_powm1p075, &
        d2critical_term2_ddelta2, d2psi_tau1_dtau2, dDelta1_dtau_pow2, d2critical_term1_dtau2, &
        d2critical_term3_dtau2, d2critical_term2_dtau2, d2Delta1_dtau_ddelta, d2critical_term1_dtau_ddelta, &
        d2critical_term3_dtau_ddelta, d2critical_term2_dtau_ddelta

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
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
      dDelta1_ddelta_pow2 = dDelta1_ddelta*dDelta1_ddelta
      dsquare_ddelta_pow2 = dsquare_ddelta*dsquare_ddelta
      Delta1_product_2 = 2.0_dp*(2.3333333333333335_dp*square_pow0p6667 + 0.7777777777777778_dp* &
          square_pow0p6667*dsquare_ddelta_pow2/square)*theta1
      two_times_dtheta1_ddelta_pow2 = 2.0_dp*dtheta1_ddelta*dtheta1_ddelta
      d2Delta1_ddelta2 = 2.1_dp*square_pow2p5 + 2.625_dp*sqrt_square*square*dsquare_ddelta_pow2 + &
          Delta1_product_2 + two_times_dtheta1_ddelta_pow2
      d2psi_delta1_ddelta2 = 2.0_dp*ddecay1_ddelta + (100.0_dp*decay1*dsquare_ddelta_pow2 - &
          20.0_dp*decay1)*delta
      d2critical_term1_ddelta2 = (0.875_dp*Delta1_powm0p125*d2Delta1_ddelta2 - 0.109375_dp*Delta1_powm1p125* &
          dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p875*d2psi_delta1_ddelta2 + &
          2.0_dp*dDelta_b1_ddelta*dpsi_delta1_ddelta
      d2psi_delta3_ddelta2 = 2.0_dp*ddecay3_ddelta + (156.25_dp*decay3*dsquare_ddelta_pow2 - &
          25.0_dp*decay3)*delta
      Delta3_powm1p125 = inverse_Delta3*inverse_Delta3*Delta3_pow0p875
      d2Delta_b3_ddelta2 = 0.875_dp*(6.0_dp*square_pow2 + 6.0_dp*dsquare_ddelta_pow2*square + &
          Delta1_product_2 + two_times_dtheta1_ddelta_pow2)*Delta3_powm0p125 - &
          0.109375_dp*dDelta3_ddelta*dDelta3_ddelta*Delta3_powm1p125
      d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 + d2Delta_b3_ddelta2*psi_delta3 + &
          2.0_dp*dDelta_b3_ddelta*dpsi_delta3_ddelta
      Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
      d2critical_term2_ddelta2 = (0.925_dp*Delta1_powm0p075*d2Delta1_ddelta2 - 0.069375_dp*Delta1_powm1p075* &
          dDelta1_ddelta_pow2)*psi_delta1 + Delta1_pow0p925*d2psi_delta1_ddelta2 + &
          2.0_dp*dDelta_b2_ddelta*dpsi_delta1_ddelta
      d2psi_tau1_dtau2 = 302500.0_dp*psi_tau1*tau_offset_pow2 - 550.0_dp*psi_tau1
      dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2critical_term1_dtau2 = (1.75_dp*Delta1_powm0p125 - &
          0.109375_dp*Delta1_powm1p125*dDelta1_dtau_pow2)*psi_delta1
      d2critical_term3_dtau2 = (1.75_dp*Delta3_powm0p125 - 0.109375_dp*dDelta1_dtau*dDelta1_dtau* &
          Delta3_powm1p125)*psi_delta3
      d2critical_term2_dtau2 = (1.85_dp*Delta1_powm0p075 - &
          0.069375_dp*Delta1_powm1p075*dDelta1_dtau_pow2)*psi_delta1
      d2Delta1_dtau_ddelta = -2.0_dp*dtheta1_ddelta
      d2critical_term1_dtau_ddelta = (0.875_dp*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375_dp* &
          Delta1_powm1p125*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b1_dtau*dpsi_delta1_ddelta
      d2critical_term3_dtau_ddelta = (0.875_dp*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375_dp* &
          Delta3_powm1p125*dDelta1_dtau*dDelta3_ddelta)*psi_delta3 + dDelta_b3_dtau*dpsi_delta3_ddelta
      d2critical_term2_dtau_ddelta = (0.925_dp*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375_dp* &
          Delta1_powm1p075*dDelta1_ddelta*dDelta1_dtau)*psi_delta1 + dDelta_b2_dtau*dpsi_delta1_ddelta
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
    else
      dcritical_terms_ddelta = 0.0_dp
      dcritical_terms_dtau = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_dtau2 = 0.0_dp
      d2critical_terms_dtau_ddelta = 0.0_dp
    end if
  end subroutine co2_critical_terms

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure_co2(T, P_sat, dP_sat_dT)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, sqrt_t, wagner_sum, ln_Pr_sat, exp_ln_Pr_sat, &
        dt_dT, dwagner_sum_dT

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
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat
  end subroutine saturation_pressure_co2

  ! The molar density of saturated CO2 vapour. With derivatives by T.
  pure subroutine saturated_co2_vapor(T, rho_vapor, drho_vapor_dT)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: rho_vapor, drho_vapor_dT
    real(dp) :: rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p34, sqrt_t, t_pow2, t_pow0p3333, t_pow0p6667, &
        rho_vapor_exp, dt_dT, inverse_t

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
    drho_vapor_dT = (-4.6008549_dp*dt_dT - 0.580545886_dp*inverse_t*t_pow0p34*dt_dT - &
        23.592748666666665_dp*t_2*t_pow0p3333*dt_dT - 138.797176_dp*t_2*t_pow2*t_pow0p6667*dt_dT - &
        0.41137335_dp*inverse_t*sqrt_t*dt_dT)*rho_c*rho_vapor_exp
  end subroutine saturated_co2_vapor

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure(solvent, T, P_sat, dP_sat_dT)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow7p5, &
        t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, wagner_sum, dwagner_sum_dT, ln_t, t_pow0p6, t_pow3p6, &
        t_pow0p89, t_pow1p89, t_pow2p6, ln_Pr_sat, exp_ln_Pr_sat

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
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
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
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
      dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
          55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      dt_dT = -dTr_dT
      t_pow3 = t_2*t_pow2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
      dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
          3.2927194_dp*dt_dT*t_2
    else
      wagner_sum = nan
      dwagner_sum_dT = 0.0_dp
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat
  end subroutine saturation_pressure
end module gassol_pxy_reduction
