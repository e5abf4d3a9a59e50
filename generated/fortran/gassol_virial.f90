! Generated from derivations/fluids/virial.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py virial
! The virial equation of state for gases and their mixtures.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_virial
  use gassol_internal
  implicit none
  private
  public :: virial_fugacity_coefficients
  public :: virial_density
  public :: virial_properties
  public :: virial_caloric
  public :: virial_virial_coefficients
  public :: virial_cross_coefficient

  real(dp), parameter :: IS_WATER_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 0.0_dp, nan, 0.0_dp, 0.0_dp, &
      0.0_dp, 0.0_dp, nan, 0.0_dp, nan, nan, 1.0_dp, 1.0_dp]
  real(dp), parameter :: HAS_CROSS_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 1.0_dp, nan, 1.0_dp, 0.0_dp, &
      0.0_dp, 1.0_dp, nan, 1.0_dp, nan, nan, 0.0_dp, 0.0_dp]
  real(dp), parameter :: V_CRITICAL_OF(0:16) = [nan, nan, 7.458551157580352e-05_dp, nan, nan, &
      6.448284756254837e-05_dp, nan, 8.941424726615939e-05_dp, 7.336757153338224e-05_dp, &
      9.216589861751152e-05_dp, 9.41184770730637e-05_dp, nan, 9.862781099124106e-05_dp, nan, nan, &
      5.594803726708093e-05_dp, 5.625704971154198e-05_dp]
  real(dp), parameter :: COVOLUME_OF(0:16) = [nan, nan, 2.0043030270951288e-05_dp, nan, nan, &
      1.653769942843769e-05_dp, nan, 2.403707313054655e-05_dp, 1.98160521776185e-05_dp, &
      2.4566449416871585e-05_dp, 2.666558478302845e-05_dp, nan, 2.680096489317975e-05_dp, nan, nan, &
      1.8970393160040243e-05_dp, 1.9225604323447688e-05_dp]
  real(dp), parameter :: SQRT_A_C_OF(0:16) = [nan, nan, 0.3841738692102629_dp, nan, nan, &
      0.16366288778870983_dp, nan, 0.38500373368330504_dp, 0.3869195800234672_dp, 0.3993708788346484_dp, &
      0.6295237785276842_dp, nan, 0.4995786638633397_dp, nan, nan, 0.7745166539819625_dp, &
      0.7777492040261654_dp]
  real(dp), parameter :: INVERSE_SQRT_TC_OF(0:16) = [nan, nan, 0.08146332020265691_dp, nan, nan, &
      0.17369830255318328_dp, nan, 0.08901928224056337_dp, 0.08042593118821739_dp, 0.08675670303003925_dp, &
      0.057341843912491135_dp, nan, 0.07244018819150826_dp, nan, nan, 0.03931114036971462_dp, &
      0.039410202081438805_dp]
  real(dp), parameter :: KAPPA_PR_OF(0:16) = [nan, nan, 0.371261156036688_dp, nan, nan, 0.02393942688_dp, &
      nan, 0.4316385459072_dp, 0.4087451446272_dp, 0.4506235953072_dp, 0.706477452957888_dp, nan, &
      0.392217407205312_dp, nan, nan, 0.873629565141328_dp, 0.900555373428672_dp]
  real(dp), parameter :: M_OF(0:16) = [nan, nan, 0.039948_dp, nan, nan, 0.00201588_dp, nan, 0.02801348_dp, &
      0.0319988_dp, 0.0280101_dp, 0.0440098_dp, nan, 0.0160428_dp, nan, nan, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: T_FLUID_OF(0:16) = [nan, nan, 0.0_dp, nan, nan, 0.0_dp, nan, 0.0_dp, 0.0_dp, 0.0_dp, &
      216.592_dp, nan, 0.0_dp, nan, nan, 251.165_dp, 254.415_dp]
  real(dp), parameter :: T_IDEAL_OF(0:16) = [nan, nan, 150.687_dp, nan, nan, 33.145_dp, nan, 126.192_dp, &
      154.581_dp, 132.86_dp, 304.1282_dp, nan, 190.564_dp, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: N_LOG_OF(0:16) = [nan, nan, 1.5_dp, nan, nan, 1.5_dp, nan, 2.5_dp, 2.51808732_dp, &
      2.5_dp, 2.5_dp, nan, 3.0016_dp, nan, nan, 3.00632_dp, 3.0_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF_PART1(31) = [3.15163_dp, 6.1119_dp, 6.77708_dp, 11.32384_dp, &
      27.08792_dp, 1.28728967_dp, 3.53734222_dp, 7.74073708_dp, 9.24437796_dp, 27.5075105_dp, &
      0.47837452065475_dp, 2.6326130276292_dp, 6.1334447469663_dp, 16.023993277906_dp, 26.657878470901_dp, &
      14.531697944767_dp, 72.841916535667_dp, 7.7710849975094_dp, 0.44642578648087_dp, 34.467718865837_dp, &
      16.020515914919_dp, 22.658017800573_dp, 60.009051138935_dp, 74.943430381656_dp, 206.93920651682_dp, &
      3.4004324006633_dp, 10.269515753238_dp, 20.439327470036_dp, 29.937448836087_dp, 79.133519447535_dp, &
      23.250037633599_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_T_OF(0:30) = [IDEAL_EINSTEIN_T_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF_PART1(31) = [304.1282_dp, 304.1282_dp, 304.1282_dp, &
      304.1282_dp, 304.1282_dp, 647.096_dp, 647.096_dp, 647.096_dp, 647.096_dp, 647.096_dp, 643.847_dp, &
      643.847_dp, 643.847_dp, 643.847_dp, 126.192_dp, 154.581_dp, 154.581_dp, 154.581_dp, 154.581_dp, &
      154.581_dp, 33.145_dp, 33.145_dp, 33.145_dp, 33.145_dp, 33.145_dp, 190.564_dp, 190.564_dp, 190.564_dp, &
      190.564_dp, 190.564_dp, 132.86_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_TC_OF(0:30) = [IDEAL_EINSTEIN_TC_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF_PART1(31) = [1.99427042_dp, 0.62105248_dp, 0.41195293_dp, &
      1.04028922_dp, 0.08327678_dp, 0.012436_dp, 0.97315_dp, 1.2795_dp, 0.96956_dp, 0.24873_dp, 0.010633_dp, &
      0.99787_dp, 2.1483_dp, 0.3549_dp, 1.012941_dp, 1.02323928_dp, 0.784357918_dp, 0.00337183363_dp, &
      -0.0170864084_dp, 0.0463751562_dp, 1.616_dp, -0.4117_dp, -0.792_dp, 0.758_dp, 1.217_dp, 0.008449_dp, &
      4.6942_dp, 3.4865_dp, 1.6572_dp, 1.4115_dp, 1.0128_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_N_OF(0:30) = [IDEAL_EINSTEIN_N_OF_PART1]
  real(dp), parameter :: IDEAL_EINSTEIN_FIRST_OF(0:16) = [nan, nan, 30.0_dp, nan, nan, 20.0_dp, nan, 14.0_dp, &
      15.0_dp, 30.0_dp, 0.0_dp, nan, 25.0_dp, nan, nan, 5.0_dp, 10.0_dp]
  real(dp), parameter :: IDEAL_EINSTEIN_END_OF(0:16) = [nan, nan, 30.0_dp, nan, nan, 25.0_dp, nan, 15.0_dp, &
      20.0_dp, 31.0_dp, 5.0_dp, nan, 30.0_dp, nan, nan, 10.0_dp, 14.0_dp]
  real(dp), parameter :: IDEAL_POWER_TC_OF_PART1(4) = [126.192_dp, 126.192_dp, 126.192_dp, 132.86_dp]
  real(dp), parameter :: IDEAL_POWER_TC_OF(0:3) = [IDEAL_POWER_TC_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_T_OF_PART1(4) = [-1.0_dp, -2.0_dp, -3.0_dp, -1.5_dp]
  real(dp), parameter :: IDEAL_POWER_T_OF(0:3) = [IDEAL_POWER_T_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_N_OF_PART1(4) = [-0.0001934819_dp, -1.247742e-05_dp, 6.678326e-08_dp, &
      -9.1112747012352e-05_dp]
  real(dp), parameter :: IDEAL_POWER_N_OF(0:3) = [IDEAL_POWER_N_OF_PART1]
  real(dp), parameter :: IDEAL_POWER_FIRST_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 0.0_dp, &
      3.0_dp, 3.0_dp, 0.0_dp, nan, 3.0_dp, nan, nan, 0.0_dp, 0.0_dp]
  real(dp), parameter :: IDEAL_POWER_END_OF(0:16) = [nan, nan, 3.0_dp, nan, nan, 3.0_dp, nan, 3.0_dp, 3.0_dp, &
      4.0_dp, 0.0_dp, nan, 3.0_dp, nan, nan, 0.0_dp, 0.0_dp]
  real(dp), parameter :: A2_ZERO_OF(0:16) = [nan, nan, -0.0514631624297455_dp, nan, nan, &
      62.580304939385464_dp, nan, -0.9895509729611612_dp, -1.7133735516383004_dp, 447.51845007815365_dp, &
      1555.7971001243855_dp, nan, 550.8720031867168_dp, nan, nan, 4324.678799563457_dp, 4481.391313899502_dp]
  real(dp), parameter :: A1_ZERO_OF(0:16) = [nan, nan, -19.797379085266666_dp, nan, nan, &
      -11.107096946290794_dp, nan, -22.091757603088865_dp, -24.236865191152067_dp, -12.664752215368646_dp, &
      -15.395827237362115_dp, nan, -12.194706944186848_dp, nan, nan, -18.111533687695015_dp, &
      -18.456573219173503_dp]

contains

  ! The fugacity coefficient of each component, and the compressibility factor.
  ! Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  pure subroutine virial_fugacity_coefficients(gases, y, kij, T, P, phase, phi_out, Z_out, status)
    ! gases [a species, such as GASSOL_CO2]: the components; one a component
    integer, intent(in) :: gases(:)
    ! y [1]: mole fraction; one a component
    real(dp), intent(in) :: y(:)
    ! kij [1]: interaction parameter, symmetric and 0 on the diagonal; one a pair of components
    real(dp), intent(in) :: kij(:, :)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: phi_out(:)  ! 1
    real(dp), intent(out), optional :: Z_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i, j
    real(dp) :: absent, existence, N_2, R, RT, inverse_P, V_ideal, B12_CO2, B12_N2, B12_H2, B12_CH4, B_co2, &
        C_co2, B_h2o, C_h2o, B_d2o, C_d2o, B_n2, C_n2, B_o2, C_o2, B_h2, C_h2, B_ch4, C_ch4, B_ar, C_ar, &
        B_co, C_co, B_hat, C_root, C_root_pow3, Z_root, critical_volume, a_mix, a_over_RT, V_ideal_2, &
        inverse_V_ideal, A_star, b_mix, B_star, inverse_B_star, Z_root_at_V_ideal, condenses, offenders, Z, &
        outside, refused
    real(dp), dimension(size(gases)) :: B_with_water, is_water, B_pure, has_cross, B_hat_row, C_pure, cbrt_C, &
        ln_phi, V_critical, sqrt_a_c, inverse_sqrt_Tc, sqrt_Tr, kappa_pr, sqrt_alpha, sqrt_a, a_mix_row, &
        covolume, phi
    n = size(gases)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(y) /= n) .or. any(shape(kij) /= n) .or. too_short(phi_out, n) .or. .not. &
        (all(known(gases, 104356_int64)))) then
      status = GASSOL_BAD_SPECIES
    else if (any(infinite(y)) .or. any(infinite(kij) .or. .not. same(kij, transpose(kij))) .or. &
        any([(abs(kij(i, i)) > 0.0_dp, i = 1, n)]) .or. T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. &
        infinite(P) .or. infinite(phase)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(phi_out)) phi_out = nan
      if (present(Z_out)) Z_out = nan
      return
    end if
    if (phase > 0.0_dp) then
      absent = 1.0_dp
    else
      absent = 0.0_dp
    end if
    existence = merge(nan, 1.0_dp, absent > 0.0_dp)
    N_2 = 0.0_dp
    do i = 1, n
      N_2 = N_2 + (y(i))
    end do
    R = 8.31446261815324_dp
    RT = R*T
    inverse_P = 1.0_dp/P
    V_ideal = N_2*RT*inverse_P
    B12_CO2 = co2_water_virial(T)
    B12_N2 = n2_water_virial(T)
    B12_H2 = h2_water_virial(T)
    B12_CH4 = ch4_water_virial(T)
    do i = 1, n
      B_with_water(i) = merge(B12_CO2, merge(0.0_dp, merge(0.0_dp, merge(B12_N2, merge(0.0_dp, merge(B12_H2, &
          merge(B12_CH4, merge(0.0_dp, merge(0.0_dp, nan, gases(i) == GASSOL_CO), gases(i) == GASSOL_AR), &
          gases(i) == GASSOL_CH4), gases(i) == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == GASSOL_N2), &
          gases(i) == GASSOL_D2O), gases(i) == GASSOL_H2O), gases(i) == GASSOL_CO2)
      is_water(i) = IS_WATER_OF(gases(i))
    end do
    call co2_virial(T, B_co2, C_co2)
    call h2o_virial(T, B_h2o, C_h2o)
    call d2o_virial(T, B_d2o, C_d2o)
    call n2_virial(T, B_n2, C_n2)
    call o2_virial(T, B_o2, C_o2)
    call h2_virial(T, B_h2, C_h2)
    call ch4_virial(T, B_ch4, C_ch4)
    call ar_virial(T, B_ar, C_ar)
    call co_virial(T, B_co, C_co)
    do i = 1, n
      B_pure(i) = merge(B_co2, merge(B_h2o, merge(B_d2o, merge(B_n2, merge(B_o2, merge(B_h2, merge(B_ch4, &
          merge(B_ar, merge(B_co, nan, gases(i) == GASSOL_CO), gases(i) == GASSOL_AR), gases(i) == &
          GASSOL_CH4), gases(i) == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == GASSOL_N2), gases(i) == &
          GASSOL_D2O), gases(i) == GASSOL_H2O), gases(i) == GASSOL_CO2)
      has_cross(i) = HAS_CROSS_OF(gases(i))
    end do
    do i = 1, n
      B_hat_row(i) = 0.0_dp
      do j = 1, n
        B_hat_row(i) = B_hat_row(i) + ((1.0_dp - kij(j, i))*(B_with_water(i)*is_water(j) + &
            is_water(i)*B_with_water(j) + 0.5_dp*(B_pure(i) + B_pure(j))*(1.0_dp - has_cross(i)*is_water(j) - &
            is_water(i)*has_cross(j)))*y(j))
      end do
    end do
    B_hat = 0.0_dp
    do i = 1, n
      B_hat = B_hat + (B_hat_row(i)*y(i))
    end do
    do i = 1, n
      C_pure(i) = merge(C_co2, merge(C_h2o, merge(C_d2o, merge(C_n2, merge(C_o2, merge(C_h2, merge(C_ch4, &
          merge(C_ar, merge(C_co, nan, gases(i) == GASSOL_CO), gases(i) == GASSOL_AR), gases(i) == &
          GASSOL_CH4), gases(i) == GASSOL_H2), gases(i) == GASSOL_O2), gases(i) == GASSOL_N2), gases(i) == &
          GASSOL_D2O), gases(i) == GASSOL_H2O), gases(i) == GASSOL_CO2)
      cbrt_C(i) = cbrt(C_pure(i))
    end do
    C_root = 0.0_dp
    do i = 1, n
      C_root = C_root + (cbrt_C(i)*y(i))
    end do
    C_root_pow3 = C_root*C_root*C_root
    Z_root = compressibility_factor(V_ideal, N_2, B_hat, C_root_pow3)
    call component_ln_phi(n, Z_root, V_ideal, B_hat_row, C_root, cbrt_C, ln_phi)
    do i = 1, n
      V_critical(i) = V_CRITICAL_OF(gases(i))
    end do
    critical_volume = 0.0_dp
    do i = 1, n
      critical_volume = critical_volume + (V_critical(i)*y(i))
    end do
    do i = 1, n
      sqrt_a_c(i) = SQRT_A_C_OF(gases(i))
      inverse_sqrt_Tc(i) = INVERSE_SQRT_TC_OF(gases(i))
      sqrt_Tr(i) = sqrt(T)*inverse_sqrt_Tc(i)
      kappa_pr(i) = KAPPA_PR_OF(gases(i))
      sqrt_alpha(i) = abs((sqrt_Tr(i) - 1.0_dp)*kappa_pr(i) - 1.0_dp)
      sqrt_a(i) = sqrt_a_c(i)*sqrt_alpha(i)
    end do
    do i = 1, n
      a_mix_row(i) = 0.0_dp
      do j = 1, n
        a_mix_row(i) = a_mix_row(i) + (sqrt_a(j)*y(j))
      end do
    end do
    a_mix = 0.0_dp
    do i = 1, n
      a_mix = a_mix + (a_mix_row(i)*sqrt_a(i)*y(i))
    end do
    a_over_RT = a_mix/RT
    V_ideal_2 = 1.1_dp*N_2*RT*inverse_P
    inverse_V_ideal = 1.0_dp/V_ideal_2
    A_star = a_over_RT*inverse_V_ideal/N_2
    do i = 1, n
      covolume(i) = COVOLUME_OF(gases(i))
    end do
    b_mix = 0.0_dp
    do i = 1, n
      b_mix = b_mix + (covolume(i)*y(i))
    end do
    B_star = b_mix*inverse_V_ideal
    inverse_B_star = 1.0_dp/B_star
    if ((same(phase, 0.0_dp)) .and. (5.87735994861028_dp < A_star*inverse_B_star)) then
      Z_root_at_V_ideal = compressibility_factor_for_fugacity_coefficients(V_ideal_2, N_2, b_mix, a_over_RT)
      condenses = merge(1.0_dp, 0.0_dp, Z_root_at_V_ideal*inverse_B_star < 3.9513730355914416_dp)
    else
      condenses = 0.0_dp
    end if
    offenders = 0.0_dp
    do i = 1, n
      offenders = offenders + (merge(1.0_dp, 0.0_dp, y(i) < 0.0_dp))
    end do
    Z = Z_root*existence
    outside = merge(1.0_dp, 0.0_dp, critical_volume*P/(R*Z_root*T) > 1.5_dp)
    refused = merge(1.0_dp, 0.0_dp, (condenses > 0.0_dp) .or. (offenders > 0.0_dp) .or. (abs(N_2 - 1.0_dp) > &
        0.001_dp) .or. ((.not. same(phase, -1.0_dp)) .and. (.not. same(phase, 0.0_dp)) .and. (.not. &
        same(phase, 1.0_dp))))
    do i = 1, n
      phi(i) = existence*exp(ln_phi(i))
    end do
    if (any(missing(phi))) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. any(missing(y)) .or. missing(T) .or. missing(P) .or. &
        missing(phase) .or. any(infinite(phi))) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(phi_out)) phi_out(:n) = kept*phi
    if (present(Z_out)) Z_out = kept*Z
  end subroutine virial_fugacity_coefficients

  ! The density at a temperature and pressure; NaN if the phase asked for does not exist there.
  ! Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_density(fluid, T, P, phase, density_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! phase [1]: 0 for the stable phase, 1 for the liquid, -1 for the vapour
    real(dp), intent(in) :: phase
    real(dp), intent(out), optional :: density_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M, R, RT, inverse_P, sqrt_a_c1, inverse_sqrt_Tc1, sqrt_Tr1, kappa_pr1, sqrt_alpha1, sqrt_a1, &
        a_over_RT, V_ideal, inverse_V_ideal, A_star, covolume1, B_star, inverse_B_star, absent, existence, &
        V_ideal_2, has_cross1, is_water1, B_co2, C_co2, B_h2o, C_h2o, B_d2o, C_d2o, B_n2, C_n2, B_o2, C_o2, &
        B_h2, C_h2, B_ch4, C_ch4, B_ar, C_ar, B_co, C_co, B_pure1, B12_CO2, B12_N2, B12_H2, B12_CH4, &
        B_with_water1, B_hat_row1, C_pure1, cbrt_C1, cbrt_C1_pow3, Z_root, inverse_Z_root, rho_r_RT, &
        inverse_rho_r_RT, T_over_T_III, T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, &
        T_over_T_III_pow16, P_ice_III, T_over_T_V, T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, &
        P_ice_VI, P_high, T_over_T_Ih, T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_thawing, P_freezing, &
        T_over_T_III_pow3, T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, T_over_T_V_pow2, &
        T_over_T_V_pow4, sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, T_over_T_Ih_pow6, &
        T_over_T_Ih_pow12, T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, T_fluid, &
        V_critical1, density_2, Z_root_at_V_ideal, condenses, density, outside, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 104356_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. infinite(phase)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      return
    end if
    M = M_OF(fluid)
    R = 8.31446261815324_dp
    RT = R*T
    inverse_P = 1.0_dp/P
    sqrt_a_c1 = SQRT_A_C_OF(fluid)
    inverse_sqrt_Tc1 = INVERSE_SQRT_TC_OF(fluid)
    sqrt_Tr1 = sqrt(T)*inverse_sqrt_Tc1
    kappa_pr1 = KAPPA_PR_OF(fluid)
    sqrt_alpha1 = abs((sqrt_Tr1 - 1.0_dp)*kappa_pr1 - 1.0_dp)
    sqrt_a1 = sqrt_a_c1*sqrt_alpha1
    a_over_RT = sqrt_a1*sqrt_a1/RT
    V_ideal = 1.1_dp*RT*inverse_P
    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = a_over_RT*inverse_V_ideal
    covolume1 = COVOLUME_OF(fluid)
    B_star = covolume1*inverse_V_ideal
    inverse_B_star = 1.0_dp/B_star
    if (phase > 0.0_dp) then
      absent = merge(1.0_dp, 0.0_dp, 5.87735994861028_dp < A_star*inverse_B_star)
    else
      absent = 0.0_dp
    end if
    existence = merge(nan, 1.0_dp, absent > 0.0_dp)
    V_ideal_2 = RT*inverse_P
    has_cross1 = HAS_CROSS_OF(fluid)
    is_water1 = IS_WATER_OF(fluid)
    call co2_virial(T, B_co2, C_co2)
    call h2o_virial(T, B_h2o, C_h2o)
    call d2o_virial(T, B_d2o, C_d2o)
    call n2_virial(T, B_n2, C_n2)
    call o2_virial(T, B_o2, C_o2)
    call h2_virial(T, B_h2, C_h2)
    call ch4_virial(T, B_ch4, C_ch4)
    call ar_virial(T, B_ar, C_ar)
    call co_virial(T, B_co, C_co)
    B_pure1 = merge(B_co2, merge(B_h2o, merge(B_d2o, merge(B_n2, merge(B_o2, merge(B_h2, merge(B_ch4, &
        merge(B_ar, merge(B_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    B12_CO2 = co2_water_virial(T)
    B12_N2 = n2_water_virial(T)
    B12_H2 = h2_water_virial(T)
    B12_CH4 = ch4_water_virial(T)
    B_with_water1 = merge(B12_CO2, merge(0.0_dp, merge(0.0_dp, merge(B12_N2, merge(0.0_dp, merge(B12_H2, &
        merge(B12_CH4, merge(0.0_dp, merge(0.0_dp, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == &
        GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), &
        fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    B_hat_row1 = (1.0_dp - 2.0_dp*has_cross1*is_water1)*B_pure1 + 2.0_dp*B_with_water1*is_water1
    C_pure1 = merge(C_co2, merge(C_h2o, merge(C_d2o, merge(C_n2, merge(C_o2, merge(C_h2, merge(C_ch4, &
        merge(C_ar, merge(C_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    cbrt_C1 = cbrt(C_pure1)
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1*cbrt_C1
    Z_root = compressibility_factor_for_density(V_ideal_2, B_hat_row1, cbrt_C1_pow3)
    inverse_Z_root = 1.0_dp/Z_root
    rho_r_RT = 1000.0_dp*R*T
    inverse_rho_r_RT = 1.0_dp/rho_r_RT
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_thawing = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(P_high, P, P_high < 1200000000.0_dp)
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_thawing = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(P_high, P, P_high < 1000000000.0_dp)
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(P_high, P, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = P
      P_thawing = P
    end if
    T_fluid = T_FLUID_OF(fluid)
    V_critical1 = V_CRITICAL_OF(fluid)
    density_2 = 1000.0_dp*M*inverse_Z_root*inverse_rho_r_RT*P
    if ((same(phase, 0.0_dp)) .and. (5.87735994861028_dp < A_star*inverse_B_star)) then
      Z_root_at_V_ideal = compressibility_factor_for_density_2(V_ideal, covolume1, a_over_RT)
      condenses = merge(1.0_dp, 0.0_dp, Z_root_at_V_ideal*inverse_B_star < 3.9513730355914416_dp)
    else
      condenses = 0.0_dp
    end if
    density = 1000.0_dp*M*existence*inverse_Z_root*inverse_rho_r_RT*P
    outside = merge(1.0_dp, 0.0_dp, (P > P_freezing) .or. (P < P_thawing) .or. ((T_fluid > 0.0_dp) .and. (T < &
        T_fluid)) .or. (V_critical1*density_2/M > 1.5_dp))
    refused = merge(1.0_dp, 0.0_dp, (condenses > 0.0_dp) .or. ((.not. same(phase, -1.0_dp)) .and. (.not. &
        same(phase, 0.0_dp)) .and. (.not. same(phase, 1.0_dp))))
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(P) .or. missing(phase) .or. &
        infinite(density)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(density_out)) density_out = kept*density
  end subroutine virial_density

  ! The properties at a temperature and density. Heat capacities are molar.
  ! Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_properties(fluid, T, density, pressure_out, Z_out, molar_volume_out, &
      fugacity_out, expansivity_out, compressibility_out, cv_out, cp_out, speed_of_sound_out, &
      internal_pressure_out, hildebrand_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: molar_volume_out  ! m3/mol
    real(dp), intent(out), optional :: fugacity_out  ! Pa
    real(dp), intent(out), optional :: expansivity_out  ! 1/K
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    real(dp), intent(out), optional :: cv_out  ! J/(mol K)
    real(dp), intent(out), optional :: cp_out  ! J/(mol K)
    real(dp), intent(out), optional :: speed_of_sound_out  ! m/s
    real(dp), intent(out), optional :: internal_pressure_out  ! Pa
    real(dp), intent(out), optional :: hildebrand_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: has_cross1, is_water1, B_hat_row1_sum, B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, &
        d2C_dT2_co2, B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o, B_d2o, dB_dT_d2o, &
        d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o, B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2, &
        B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2, B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, &
        d2C_dT2_h2, B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4, B_ar, dB_dT_ar, d2B_dT2_ar, &
        C_ar, dC_dT_ar, d2C_dT2_ar, B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co, B_pure1, B12_CO2, &
        dB12_CO2_dT, d2B12_CO2_dT2, B12_N2, dB12_N2_dT, d2B12_N2_dT2, B12_H2, dB12_H2_dT, d2B12_H2_dT2, &
        B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2, B_with_water1, B_hat_row1, C_pure1, cbrt_C1, cbrt_C1_pow2, &
        cbrt_C1_pow3, M, inverse_M, delta, dF_ddelta, Z, R, rho_r_RT, pressure, inverse_delta, molar_volume, &
        delta_pow2, F, ln_fugacity, fugacity, dB_pure1_dT, dB_with_water1_dT, dB_hat_row1_dT, &
        inverse_cbrt_C1, cbrt_C1_powm2, dC_pure1_dT, dcbrt_C1_dT, dC_hat_dT, d2F_ddelta_dT, dZ_dT, dZ_ddelta, &
        inverse_dpressure_ddelta, ddelta_dT, expansivity, compressibility, T_pow2, d2B_pure1_dT2, &
        d2B_with_water1_dT2, d2C_pure1_dT2, d2cbrt_C1_dT2, d2F_dT2, alpha_ideal, dalpha_ideal_dT, &
        d2alpha_ideal_dT2, cv, cp, inverse_compressibility, speed_of_sound, internal_pressure, hildebrand, &
        T_over_T_III, T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, T_over_T_III_pow16, P_ice_III, &
        T_over_T_V, T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, P_ice_VI, P_high, T_over_T_Ih, &
        T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_low, P_freezing, P_thawing, T_over_T_III_pow3, &
        T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, T_over_T_V_pow2, T_over_T_V_pow4, &
        sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, T_over_T_Ih_pow6, T_over_T_Ih_pow12, &
        T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, V_critical1, T_fluid, isotherm_slope, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 104356_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(molar_volume_out)) molar_volume_out = nan
      if (present(fugacity_out)) fugacity_out = nan
      if (present(expansivity_out)) expansivity_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      if (present(cv_out)) cv_out = nan
      if (present(cp_out)) cp_out = nan
      if (present(speed_of_sound_out)) speed_of_sound_out = nan
      if (present(internal_pressure_out)) internal_pressure_out = nan
      if (present(hildebrand_out)) hildebrand_out = nan
      return
    end if
    has_cross1 = HAS_CROSS_OF(fluid)
    is_water1 = IS_WATER_OF(fluid)
    B_hat_row1_sum = 1.0_dp - 2.0_dp*has_cross1*is_water1
    call co2_virial_dT2(T, B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2)
    call h2o_virial_dT2(T, B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o)
    call d2o_virial_dT2(T, B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o)
    call n2_virial_dT2(T, B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2)
    call o2_virial_dT2(T, B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2)
    call h2_virial_dT2(T, B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2)
    call ch4_virial_dT2(T, B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4)
    call ar_virial_dT2(T, B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar)
    call co_virial_dT2(T, B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co)
    B_pure1 = merge(B_co2, merge(B_h2o, merge(B_d2o, merge(B_n2, merge(B_o2, merge(B_h2, merge(B_ch4, &
        merge(B_ar, merge(B_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    call co2_water_virial_dT2(T, B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2)
    call n2_water_virial_dT2(T, B12_N2, dB12_N2_dT, d2B12_N2_dT2)
    call h2_water_virial_dT2(T, B12_H2, dB12_H2_dT, d2B12_H2_dT2)
    call ch4_water_virial_dT2(T, B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2)
    B_with_water1 = merge(B12_CO2, merge(0.0_dp, merge(0.0_dp, merge(B12_N2, merge(0.0_dp, merge(B12_H2, &
        merge(B12_CH4, merge(0.0_dp, merge(0.0_dp, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == &
        GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), &
        fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0_dp*B_with_water1*is_water1
    C_pure1 = merge(C_co2, merge(C_h2o, merge(C_d2o, merge(C_n2, merge(C_o2, merge(C_h2, merge(C_ch4, &
        merge(C_ar, merge(C_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    cbrt_C1 = cbrt(C_pure1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF(fluid)
    inverse_M = 1.0_dp/M
    delta = 0.001_dp*inverse_M*density
    dF_ddelta = 1000.0_dp*B_hat_row1 + 1000000.0_dp*cbrt_C1_pow3*delta
    Z = 1.0_dp + dF_ddelta*delta
    R = 8.31446261815324_dp
    rho_r_RT = 1000.0_dp*R*T
    pressure = Z*delta*rho_r_RT
    inverse_delta = 1.0_dp/delta
    molar_volume = 0.001_dp*inverse_delta
    delta_pow2 = delta*delta
    F = 1000.0_dp*B_hat_row1*delta + 500000.0_dp*cbrt_C1_pow3*delta_pow2
    ln_fugacity = F - 1.0_dp + Z + log(delta*rho_r_RT)
    fugacity = exp(ln_fugacity)
    dB_pure1_dT = merge(dB_dT_co2, merge(dB_dT_h2o, merge(dB_dT_d2o, merge(dB_dT_n2, merge(dB_dT_o2, &
        merge(dB_dT_h2, merge(dB_dT_ch4, merge(dB_dT_ar, merge(dB_dT_co, 0.0_dp, fluid == GASSOL_CO), fluid &
        == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dB_with_water1_dT = merge(dB12_CO2_dT, merge(0.0_dp, merge(0.0_dp, merge(dB12_N2_dT, merge(0.0_dp, &
        merge(dB12_H2_dT, merge(dB12_CH4_dT, 0.0_dp, fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0_dp*dB_with_water1_dT*is_water1
    inverse_cbrt_C1 = 1.0_dp/cbrt_C1
    cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1
    dC_pure1_dT = merge(dC_dT_co2, merge(dC_dT_h2o, merge(dC_dT_d2o, merge(dC_dT_n2, merge(dC_dT_o2, &
        merge(dC_dT_h2, merge(dC_dT_ch4, merge(dC_dT_ar, merge(dC_dT_co, 0.0_dp, fluid == GASSOL_CO), fluid &
        == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dcbrt_C1_dT = 0.3333333333333333_dp*cbrt_C1_powm2*dC_pure1_dT
    dC_hat_dT = 3.0_dp*cbrt_C1_pow2*dcbrt_C1_dT
    d2F_ddelta_dT = 1000.0_dp*dB_hat_row1_dT + 1000000.0_dp*dC_hat_dT*delta
    dZ_dT = d2F_ddelta_dT*delta
    dZ_ddelta = 1000000.0_dp*cbrt_C1_pow3*delta + dF_ddelta
    inverse_dpressure_ddelta = 1.0_dp/(Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT)
    ddelta_dT = -(1000.0_dp*R*Z*delta + dZ_dT*delta*rho_r_RT)*inverse_dpressure_ddelta
    expansivity = -ddelta_dT*inverse_delta
    compressibility = inverse_delta*inverse_dpressure_ddelta
    T_pow2 = T*T
    d2B_pure1_dT2 = merge(d2B_dT2_co2, merge(d2B_dT2_h2o, merge(d2B_dT2_d2o, merge(d2B_dT2_n2, &
        merge(d2B_dT2_o2, merge(d2B_dT2_h2, merge(d2B_dT2_ch4, merge(d2B_dT2_ar, merge(d2B_dT2_co, 0.0_dp, &
        fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2B_with_water1_dT2 = merge(d2B12_CO2_dT2, merge(0.0_dp, merge(0.0_dp, merge(d2B12_N2_dT2, merge(0.0_dp, &
        merge(d2B12_H2_dT2, merge(d2B12_CH4_dT2, 0.0_dp, fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2C_pure1_dT2 = merge(d2C_dT2_co2, merge(d2C_dT2_h2o, merge(d2C_dT2_d2o, merge(d2C_dT2_n2, &
        merge(d2C_dT2_o2, merge(d2C_dT2_h2, merge(d2C_dT2_ch4, merge(d2C_dT2_ar, merge(d2C_dT2_co, 0.0_dp, &
        fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2cbrt_C1_dT2 = 0.3333333333333333_dp*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222_dp*dC_pure1_dT* &
        dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1
    d2F_dT2 = 1000.0_dp*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0_dp*d2B_with_water1_dT2*is_water1)*delta + &
        500000.0_dp*(3.0_dp*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0_dp*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2
    call ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    cv = (-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 - 2.0_dp*(1000.0_dp*dB_hat_row1_dT*delta + &
        500000.0_dp*dC_hat_dT*delta_pow2)*T - 2.0_dp*dalpha_ideal_dT*T)*R
    cp = (R*dZ_ddelta*T + (-R*T_pow2*d2F_ddelta_dT))*ddelta_dT + (R*Z + R*dZ_dT*T + cv)
    inverse_compressibility = 1.0_dp/compressibility
    speed_of_sound = sqrt(cp*inverse_M*inverse_compressibility*molar_volume/cv)
    internal_pressure = dZ_dT*delta*rho_r_RT*T
    hildebrand = 0.001_dp*sqrt(internal_pressure)
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_low = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1200000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_low = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1000000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = pressure
      P_thawing = pressure
    end if
    V_critical1 = V_CRITICAL_OF(fluid)
    T_fluid = T_FLUID_OF(fluid)
    isotherm_slope = M*inverse_compressibility/(R*T*density)
    outside = merge(1.0_dp, 0.0_dp, (pressure <= 0.0_dp) .or. (pressure > P_freezing) .or. (pressure < &
        P_thawing) .or. (V_critical1*inverse_M*density > 1.5_dp) .or. ((T_fluid > 0.0_dp) .and. (T < &
        T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, (0.5_dp > Z) .or. (isotherm_slope < -1e-06_dp))
    if (missing(pressure)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(density) .or. infinite(pressure)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(Z_out)) Z_out = kept*Z
    if (present(molar_volume_out)) molar_volume_out = kept*molar_volume
    if (present(fugacity_out)) fugacity_out = kept*fugacity
    if (present(expansivity_out)) expansivity_out = kept*expansivity
    if (present(compressibility_out)) compressibility_out = kept*compressibility
    if (present(cv_out)) cv_out = kept*cv
    if (present(cp_out)) cp_out = kept*cp
    if (present(speed_of_sound_out)) speed_of_sound_out = kept*speed_of_sound
    if (present(internal_pressure_out)) internal_pressure_out = kept*internal_pressure
    if (present(hildebrand_out)) hildebrand_out = kept*hildebrand
  end subroutine virial_properties

  ! The molar enthalpy and entropy and the Joule-Thomson coefficient, at a temperature and density.
  ! Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_caloric(fluid, T, density, enthalpy_out, entropy_out, joule_thomson_out, &
      pressure_out, Z_out, compressibility_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    real(dp), intent(out), optional :: entropy_out  ! J/(mol K)
    real(dp), intent(out), optional :: joule_thomson_out  ! K/Pa
    real(dp), intent(out), optional :: pressure_out  ! Pa
    real(dp), intent(out), optional :: Z_out  ! 1
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, has_cross1, is_water1, B_hat_row1_sum, B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, &
        d2C_dT2_co2, B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o, B_d2o, dB_dT_d2o, &
        d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o, B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2, &
        B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2, B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, &
        d2C_dT2_h2, B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4, B_ar, dB_dT_ar, d2B_dT2_ar, &
        C_ar, dC_dT_ar, d2C_dT2_ar, B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co, B_pure1, B12_CO2, &
        dB12_CO2_dT, d2B12_CO2_dT2, B12_N2, dB12_N2_dT, d2B12_N2_dT2, B12_H2, dB12_H2_dT, d2B12_H2_dT2, &
        B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2, B_with_water1, B_hat_row1, C_pure1, cbrt_C1, cbrt_C1_pow2, &
        cbrt_C1_pow3, M, inverse_M, delta, dF_ddelta, Z, T_pow2, dB_pure1_dT, dB_with_water1_dT, &
        dB_hat_row1_dT, inverse_cbrt_C1, cbrt_C1_powm2, dC_pure1_dT, dcbrt_C1_dT, dC_hat_dT, delta_pow2, &
        dF_dT, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2, a2_zero, molar_energy, enthalpy, inverse_T, &
        F, a1_zero, rho_zero, molar_helmholtz, entropy, d2F_dT_ddelta, dZ_dT, rho_r_RT, dZ_ddelta, &
        dmolar_enthalpy_ddelta, d2B_pure1_dT2, d2B_with_water1_dT2, d2C_pure1_dT2, d2cbrt_C1_dT2, d2F_dT2, &
        dmolar_energy_dT, dpressure_ddelta, joule_thomson, pressure, compressibility, T_over_T_III, &
        T_over_T_III_pow2, T_over_T_III_pow4, T_over_T_III_pow8, T_over_T_III_pow16, P_ice_III, T_over_T_V, &
        T_over_T_V_pow3, P_ice_V, T_over_T_VI, T_over_T_VI_pow2, P_ice_VI, P_high, T_over_T_Ih, &
        T_over_T_Ih_pow2, T_over_T_Ih_pow4, P_ice_Ih, P_low, P_freezing, P_thawing, T_over_T_III_pow3, &
        T_over_T_III_pow7, T_over_T_III_pow15, T_over_T_III_pow30, T_over_T_V_pow2, T_over_T_V_pow4, &
        sqrt_T_over_T_Ih, T_over_T_Ih_pow0p75, T_over_T_Ih_pow3, T_over_T_Ih_pow6, T_over_T_Ih_pow12, &
        T_over_T_Ih_pow25, T_over_T_Ih_pow51, above_triple, P_melting, V_critical1, T_fluid, isotherm_slope, &
        outside, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 104356_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. density <= 0.0_dp .or. infinite(density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(enthalpy_out)) enthalpy_out = nan
      if (present(entropy_out)) entropy_out = nan
      if (present(joule_thomson_out)) joule_thomson_out = nan
      if (present(pressure_out)) pressure_out = nan
      if (present(Z_out)) Z_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      return
    end if
    R = 8.31446261815324_dp
    has_cross1 = HAS_CROSS_OF(fluid)
    is_water1 = IS_WATER_OF(fluid)
    B_hat_row1_sum = 1.0_dp - 2.0_dp*has_cross1*is_water1
    call co2_virial_dT2(T, B_co2, dB_dT_co2, d2B_dT2_co2, C_co2, dC_dT_co2, d2C_dT2_co2)
    call h2o_virial_dT2(T, B_h2o, dB_dT_h2o, d2B_dT2_h2o, C_h2o, dC_dT_h2o, d2C_dT2_h2o)
    call d2o_virial_dT2(T, B_d2o, dB_dT_d2o, d2B_dT2_d2o, C_d2o, dC_dT_d2o, d2C_dT2_d2o)
    call n2_virial_dT2(T, B_n2, dB_dT_n2, d2B_dT2_n2, C_n2, dC_dT_n2, d2C_dT2_n2)
    call o2_virial_dT2(T, B_o2, dB_dT_o2, d2B_dT2_o2, C_o2, dC_dT_o2, d2C_dT2_o2)
    call h2_virial_dT2(T, B_h2, dB_dT_h2, d2B_dT2_h2, C_h2, dC_dT_h2, d2C_dT2_h2)
    call ch4_virial_dT2(T, B_ch4, dB_dT_ch4, d2B_dT2_ch4, C_ch4, dC_dT_ch4, d2C_dT2_ch4)
    call ar_virial_dT2(T, B_ar, dB_dT_ar, d2B_dT2_ar, C_ar, dC_dT_ar, d2C_dT2_ar)
    call co_virial_dT2(T, B_co, dB_dT_co, d2B_dT2_co, C_co, dC_dT_co, d2C_dT2_co)
    B_pure1 = merge(B_co2, merge(B_h2o, merge(B_d2o, merge(B_n2, merge(B_o2, merge(B_h2, merge(B_ch4, &
        merge(B_ar, merge(B_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    call co2_water_virial_dT2(T, B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2)
    call n2_water_virial_dT2(T, B12_N2, dB12_N2_dT, d2B12_N2_dT2)
    call h2_water_virial_dT2(T, B12_H2, dB12_H2_dT, d2B12_H2_dT2)
    call ch4_water_virial_dT2(T, B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2)
    B_with_water1 = merge(B12_CO2, merge(0.0_dp, merge(0.0_dp, merge(B12_N2, merge(0.0_dp, merge(B12_H2, &
        merge(B12_CH4, merge(0.0_dp, merge(0.0_dp, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == &
        GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), &
        fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    B_hat_row1 = B_hat_row1_sum*B_pure1 + 2.0_dp*B_with_water1*is_water1
    C_pure1 = merge(C_co2, merge(C_h2o, merge(C_d2o, merge(C_n2, merge(C_o2, merge(C_h2, merge(C_ch4, &
        merge(C_ar, merge(C_co, nan, fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == &
        GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), &
        fluid == GASSOL_CO2)
    cbrt_C1 = cbrt(C_pure1)
    cbrt_C1_pow2 = cbrt_C1*cbrt_C1
    cbrt_C1_pow3 = cbrt_C1*cbrt_C1_pow2
    M = M_OF(fluid)
    inverse_M = 1.0_dp/M
    delta = 0.001_dp*inverse_M*density
    dF_ddelta = 1000.0_dp*B_hat_row1 + 1000000.0_dp*cbrt_C1_pow3*delta
    Z = 1.0_dp + dF_ddelta*delta
    T_pow2 = T*T
    dB_pure1_dT = merge(dB_dT_co2, merge(dB_dT_h2o, merge(dB_dT_d2o, merge(dB_dT_n2, merge(dB_dT_o2, &
        merge(dB_dT_h2, merge(dB_dT_ch4, merge(dB_dT_ar, merge(dB_dT_co, 0.0_dp, fluid == GASSOL_CO), fluid &
        == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dB_with_water1_dT = merge(dB12_CO2_dT, merge(0.0_dp, merge(0.0_dp, merge(dB12_N2_dT, merge(0.0_dp, &
        merge(dB12_H2_dT, merge(dB12_CH4_dT, 0.0_dp, fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dB_hat_row1_dT = B_hat_row1_sum*dB_pure1_dT + 2.0_dp*dB_with_water1_dT*is_water1
    inverse_cbrt_C1 = 1.0_dp/cbrt_C1
    cbrt_C1_powm2 = inverse_cbrt_C1*inverse_cbrt_C1
    dC_pure1_dT = merge(dC_dT_co2, merge(dC_dT_h2o, merge(dC_dT_d2o, merge(dC_dT_n2, merge(dC_dT_o2, &
        merge(dC_dT_h2, merge(dC_dT_ch4, merge(dC_dT_ar, merge(dC_dT_co, 0.0_dp, fluid == GASSOL_CO), fluid &
        == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == GASSOL_O2), fluid == GASSOL_N2), &
        fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    dcbrt_C1_dT = 0.3333333333333333_dp*cbrt_C1_powm2*dC_pure1_dT
    dC_hat_dT = 3.0_dp*cbrt_C1_pow2*dcbrt_C1_dT
    delta_pow2 = delta*delta
    dF_dT = 1000.0_dp*dB_hat_row1_dT*delta + 500000.0_dp*dC_hat_dT*delta_pow2
    call ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    a2_zero = A2_ZERO_OF(fluid)
    molar_energy = (a2_zero - T_pow2*dF_dT - T_pow2*dalpha_ideal_dT)*R
    enthalpy = R*Z*T + molar_energy
    inverse_T = 1.0_dp/T
    F = 1000.0_dp*B_hat_row1*delta + 500000.0_dp*cbrt_C1_pow3*delta_pow2
    a1_zero = A1_ZERO_OF(fluid)
    rho_zero = 1.0_dp
    molar_helmholtz = (a2_zero*inverse_T + F + a1_zero + alpha_ideal + log(1000.0_dp*delta/rho_zero))*R*T
    entropy = (molar_energy - molar_helmholtz)*inverse_T
    d2F_dT_ddelta = 1000.0_dp*dB_hat_row1_dT + 1000000.0_dp*dC_hat_dT*delta
    dZ_dT = d2F_dT_ddelta*delta
    rho_r_RT = 1000.0_dp*R*T
    dZ_ddelta = 1000000.0_dp*cbrt_C1_pow3*delta + dF_ddelta
    dmolar_enthalpy_ddelta = R*dZ_ddelta*T + (-R*T_pow2*d2F_dT_ddelta)
    d2B_pure1_dT2 = merge(d2B_dT2_co2, merge(d2B_dT2_h2o, merge(d2B_dT2_d2o, merge(d2B_dT2_n2, &
        merge(d2B_dT2_o2, merge(d2B_dT2_h2, merge(d2B_dT2_ch4, merge(d2B_dT2_ar, merge(d2B_dT2_co, 0.0_dp, &
        fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2B_with_water1_dT2 = merge(d2B12_CO2_dT2, merge(0.0_dp, merge(0.0_dp, merge(d2B12_N2_dT2, merge(0.0_dp, &
        merge(d2B12_H2_dT2, merge(d2B12_CH4_dT2, 0.0_dp, fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2C_pure1_dT2 = merge(d2C_dT2_co2, merge(d2C_dT2_h2o, merge(d2C_dT2_d2o, merge(d2C_dT2_n2, &
        merge(d2C_dT2_o2, merge(d2C_dT2_h2, merge(d2C_dT2_ch4, merge(d2C_dT2_ar, merge(d2C_dT2_co, 0.0_dp, &
        fluid == GASSOL_CO), fluid == GASSOL_AR), fluid == GASSOL_CH4), fluid == GASSOL_H2), fluid == &
        GASSOL_O2), fluid == GASSOL_N2), fluid == GASSOL_D2O), fluid == GASSOL_H2O), fluid == GASSOL_CO2)
    d2cbrt_C1_dT2 = 0.3333333333333333_dp*cbrt_C1_powm2*d2C_pure1_dT2 - 0.2222222222222222_dp*dC_pure1_dT* &
        dC_pure1_dT*cbrt_C1_powm2*cbrt_C1_powm2*inverse_cbrt_C1
    d2F_dT2 = 1000.0_dp*(B_hat_row1_sum*d2B_pure1_dT2 + 2.0_dp*d2B_with_water1_dT2*is_water1)*delta + &
        500000.0_dp*(3.0_dp*cbrt_C1_pow2*d2cbrt_C1_dT2 + 6.0_dp*dcbrt_C1_dT*dcbrt_C1_dT*cbrt_C1)*delta_pow2
    dmolar_energy_dT = (-T_pow2*d2F_dT2 - T_pow2*d2alpha_ideal_dT2 - 2.0_dp*dF_dT*T - &
        2.0_dp*dalpha_ideal_dT*T)*R
    dpressure_ddelta = Z*rho_r_RT + dZ_ddelta*delta*rho_r_RT
    joule_thomson = dmolar_enthalpy_ddelta/((1000.0_dp*R*Z*delta + &
        dZ_dT*delta*rho_r_RT)*dmolar_enthalpy_ddelta - (R*Z + R*dZ_dT*T + dmolar_energy_dT)*dpressure_ddelta)
    pressure = Z*delta*rho_r_RT
    compressibility = 1.0_dp/(delta*dpressure_ddelta)
    if (fluid == GASSOL_D2O) then
      T_over_T_III = 0.003930585853821512_dp*T
      T_over_T_III_pow2 = T_over_T_III*T_over_T_III
      T_over_T_III_pow4 = T_over_T_III_pow2*T_over_T_III_pow2
      T_over_T_III_pow8 = T_over_T_III_pow4*T_over_T_III_pow4
      T_over_T_III_pow16 = T_over_T_III_pow8*T_over_T_III_pow8
      P_ice_III = 43843460.89_dp + 178566539.11_dp*T_over_T_III_pow16*T_over_T_III_pow16*T_over_T_III
      T_over_T_V = 0.003866064076145998_dp*T
      T_over_T_V_pow3 = T_over_T_V*T_over_T_V*T_over_T_V
      P_ice_V = 450939849.72_dp*T_over_T_V_pow3*T_over_T_V_pow3*T_over_T_V*exp(0.6_dp*log(T_over_T_V)) - &
          98749849.72_dp
      T_over_T_VI = 0.0036264995575670538_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 809676777.78_dp*T_over_T_VI_pow2*T_over_T_VI_pow2 - 175146777.78_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 275.748_dp > T), 258.661_dp > T), &
          1200000000.0_dp)
      T_over_T_Ih = 0.003610512367810116_dp*T
      T_over_T_Ih_pow2 = T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow4 = T_over_T_Ih_pow2*T_over_T_Ih_pow2
      P_ice_Ih = 438204798.09_dp - 458153059.77_dp*T_over_T_Ih_pow4*T_over_T_Ih_pow4*exp(0.2_dp* &
          log(T_over_T_Ih)) + 19948923.27_dp*sqrt(T_over_T_Ih)*T_over_T_Ih*T_over_T_Ih_pow4
      P_low = merge(P_ice_Ih, 0.0_dp, 276.969_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1200000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_H2O) then
      T_over_T_III = 0.0039814464594987355_dp*T
      T_over_T_III_pow3 = T_over_T_III*T_over_T_III*T_over_T_III
      T_over_T_III_pow7 = T_over_T_III_pow3*T_over_T_III_pow3*T_over_T_III
      T_over_T_III_pow15 = T_over_T_III_pow7*T_over_T_III_pow7*T_over_T_III
      T_over_T_III_pow30 = T_over_T_III_pow15*T_over_T_III_pow15
      P_ice_III = 146007045.432_dp + 62558954.568_dp*T_over_T_III_pow30*T_over_T_III_pow30
      T_over_T_V = 0.0039037491606939306_dp*T
      T_over_T_V_pow2 = T_over_T_V*T_over_T_V
      T_over_T_V_pow4 = T_over_T_V_pow2*T_over_T_V_pow2
      P_ice_V = 415642221.0_dp*T_over_T_V_pow4*T_over_T_V_pow4 - 65542221.0_dp
      T_over_T_VI = 0.0036588489261278404_dp*T
      T_over_T_VI_pow2 = T_over_T_VI*T_over_T_VI
      P_ice_VI = 679678224.0_dp*T_over_T_VI_pow2*T_over_T_VI_pow2*exp(0.6_dp*log(T_over_T_VI)) - 47278224.0_dp
      P_high = minimum(merge(P_ice_III, merge(P_ice_V, P_ice_VI, 273.31_dp > T), 256.164_dp > T), &
          1000000000.0_dp)
      T_over_T_Ih = 0.0036608581051398447_dp*T
      sqrt_T_over_T_Ih = sqrt(T_over_T_Ih)
      T_over_T_Ih_pow0p75 = sqrt(sqrt_T_over_T_Ih)*sqrt_T_over_T_Ih
      T_over_T_Ih_pow3 = T_over_T_Ih*T_over_T_Ih*T_over_T_Ih
      T_over_T_Ih_pow6 = T_over_T_Ih_pow3*T_over_T_Ih_pow3
      T_over_T_Ih_pow12 = T_over_T_Ih_pow6*T_over_T_Ih_pow6
      T_over_T_Ih_pow25 = T_over_T_Ih_pow12*T_over_T_Ih_pow12*T_over_T_Ih
      T_over_T_Ih_pow51 = T_over_T_Ih_pow25*T_over_T_Ih_pow25*T_over_T_Ih
      P_ice_Ih = 782646298.1766065_dp - 49433088.6484463_dp*T_over_T_Ih_pow0p75*T_over_T_Ih_pow25 - &
          731170722.51409_dp*T_over_T_Ih_pow3 - 2041875.3570702_dp*T_over_T_Ih_pow51*T_over_T_Ih_pow51* &
          T_over_T_Ih*T_over_T_Ih_pow0p75
      P_low = merge(P_ice_Ih, 0.0_dp, 273.15_dp > T)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 1000000000.0_dp)
      P_thawing = 0.9999000099990001_dp*P_low
    else if (fluid == GASSOL_CO2) then
      above_triple = 0.004616975696239935_dp*T - 1.0_dp
      P_melting = 517950.0_dp + 1012871425.05_dp*above_triple + 1064625144.435_dp*above_triple*above_triple
      P_high = minimum(P_melting, 800000000.0_dp)
      P_freezing = merge(1.0001_dp*P_high, pressure, P_high < 800000000.0_dp)
      P_thawing = 0.0_dp
    else
      P_freezing = pressure
      P_thawing = pressure
    end if
    V_critical1 = V_CRITICAL_OF(fluid)
    T_fluid = T_FLUID_OF(fluid)
    isotherm_slope = M*inverse_T/(R*compressibility*density)
    outside = merge(1.0_dp, 0.0_dp, (pressure <= 0.0_dp) .or. (pressure > P_freezing) .or. (pressure < &
        P_thawing) .or. (V_critical1*inverse_M*density > 1.5_dp) .or. ((T_fluid > 0.0_dp) .and. (T < &
        T_fluid)))
    refused = merge(1.0_dp, 0.0_dp, (0.5_dp > Z) .or. (isotherm_slope < -1e-06_dp))
    if (missing(enthalpy)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(density) .or. infinite(enthalpy)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
    if (present(entropy_out)) entropy_out = kept*entropy
    if (present(joule_thomson_out)) joule_thomson_out = kept*joule_thomson
    if (present(pressure_out)) pressure_out = kept*pressure
    if (present(Z_out)) Z_out = kept*Z
    if (present(compressibility_out)) compressibility_out = kept*compressibility
  end subroutine virial_caloric

  ! B and C from the fluid's reference equation.
  ! Range: gases, while Z has stayed above 0.5, up to 1.5 times the critical density
  ! Source: Crovetto, J. Phys. Chem. Ref. Data 20, 575 (1991), Appendix I
  elemental subroutine virial_virial_coefficients(fluid, T, B_out, C_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B_out  ! m3/mol
    real(dp), intent(out), optional :: C_out  ! m6/mol2
    integer, intent(out) :: status
    real(dp) :: B, C, T_fluid, outside
    status = GASSOL_OK
    if (.not. (known(fluid, 104356_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(B_out)) B_out = nan
      if (present(C_out)) C_out = nan
      return
    end if
    if (fluid == GASSOL_CO2) then
      call co2_virial(T, B, C)
    else if (fluid == GASSOL_H2O) then
      call h2o_virial(T, B, C)
    else if (fluid == GASSOL_D2O) then
      call d2o_virial(T, B, C)
    else if (fluid == GASSOL_N2) then
      call n2_virial(T, B, C)
    else if (fluid == GASSOL_O2) then
      call o2_virial(T, B, C)
    else if (fluid == GASSOL_H2) then
      call h2_virial(T, B, C)
    else if (fluid == GASSOL_CH4) then
      call ch4_virial(T, B, C)
    else if (fluid == GASSOL_AR) then
      call ar_virial(T, B, C)
    else if (fluid == GASSOL_CO) then
      call co_virial(T, B, C)
    else
      B = nan
      C = nan
    end if
    T_fluid = T_FLUID_OF(fluid)
    outside = merge(1.0_dp, 0.0_dp, (T_fluid > 0.0_dp) .and. (T < T_fluid))
    if (missing(B)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. missing(T) .or. infinite(B)) status = GASSOL_OUT_OF_RANGE
    if (present(B_out)) B_out = B
    if (present(C_out)) C_out = C
  end subroutine virial_virial_coefficients

  ! The second virial coefficient of a gas with water.
  ! Range: not stated by the source at hand
  ! Source: Hellmann 2019 (CO2) and Plyasunov 2021, as pyResToolbox attributes them; not checked against the
  !   originals
  elemental subroutine virial_cross_coefficient(fluid, T, B12_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: B12_out  ! m3/mol
    integer, intent(out) :: status
    real(dp) :: B12
    status = GASSOL_OK
    if (.not. (known(fluid, 5280_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(B12_out)) B12_out = nan
      return
    end if
    if (fluid == GASSOL_CO2) then
      B12 = co2_water_virial(T)
    else if (fluid == GASSOL_H2) then
      B12 = h2_water_virial(T)
    else if (fluid == GASSOL_N2) then
      B12 = n2_water_virial(T)
    else if (fluid == GASSOL_CH4) then
      B12 = ch4_water_virial(T)
    else
      B12 = nan
    end if
    if (missing(B12)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. infinite(B12)) status = GASSOL_OUT_OF_RANGE
    if (present(B12_out)) B12_out = B12
  end subroutine virial_cross_coefficient

  ! The ideal-gas Helmholtz energy over RT, less its zeros and its term in density. With derivatives by T.
  pure subroutine ideal_gas(fluid, T, alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2)
    integer, intent(in) :: fluid
    real(dp), intent(in) :: T
    real(dp), intent(out) :: alpha_ideal, dalpha_ideal_dT, d2alpha_ideal_dT2
    integer :: ideal_einstein_row, ideal_power_row
    real(dp) :: n_log, T_ideal, inverse_T, tau_ideal, ideal_einstein_first, ideal_einstein_end, T_powm2, &
        T_powm3, einstein_terms, deinstein_terms_dT, d2einstein_terms_dT2, n_value, t_2, Tc, tau_ideal_2, &
        vibration_exp, vibration_sum, vibration, dtau_ideal_dT, inverse_vibration_sum, dvibration_dT, &
        dtau_ideal_dT_pow2, t_pow2, d2vibration_dT2, ideal_power_first, ideal_power_end, power_terms, &
        dpower_terms_dT, d2power_terms_dT2, t_minus_one, power_terms_power, d2tau_ideal_dT2, inverse_tau_ideal

    n_log = N_LOG_OF(fluid)
    T_ideal = T_IDEAL_OF(fluid)
    inverse_T = 1.0_dp/T
    tau_ideal = T_ideal*inverse_T
    ideal_einstein_first = IDEAL_EINSTEIN_FIRST_OF(fluid)
    ideal_einstein_end = IDEAL_EINSTEIN_END_OF(fluid)
    T_powm2 = inverse_T*inverse_T
    T_powm3 = T_powm2*inverse_T
    einstein_terms = 0.0_dp
    deinstein_terms_dT = 0.0_dp
    d2einstein_terms_dT2 = 0.0_dp
    do ideal_einstein_row = int(ideal_einstein_first), int(ideal_einstein_end) - 1
      n_value = IDEAL_EINSTEIN_N_OF(ideal_einstein_row)
      t_2 = IDEAL_EINSTEIN_T_OF(ideal_einstein_row)
      Tc = IDEAL_EINSTEIN_TC_OF(ideal_einstein_row)
      tau_ideal_2 = Tc*inverse_T
      vibration_exp = exp(-t_2*tau_ideal_2)
      vibration_sum = 1.0_dp - vibration_exp
      vibration = log(vibration_sum)
      dtau_ideal_dT = -Tc*T_powm2
      inverse_vibration_sum = 1.0_dp/vibration_sum
      dvibration_dT = t_2*dtau_ideal_dT*inverse_vibration_sum*vibration_exp
      dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
      t_pow2 = t_2*t_2
      d2vibration_dT2 = 2.0_dp*Tc*t_2*T_powm3*inverse_vibration_sum*vibration_exp - t_pow2* &
          inverse_vibration_sum*inverse_vibration_sum*dtau_ideal_dT_pow2*exp(-2.0_dp*t_2*tau_ideal_2) - &
          t_pow2*dtau_ideal_dT_pow2*inverse_vibration_sum*vibration_exp
      einstein_terms = einstein_terms + (n_value*vibration)
      deinstein_terms_dT = deinstein_terms_dT + (n_value*dvibration_dT)
      d2einstein_terms_dT2 = d2einstein_terms_dT2 + (n_value*d2vibration_dT2)
    end do
    ideal_power_first = IDEAL_POWER_FIRST_OF(fluid)
    ideal_power_end = IDEAL_POWER_END_OF(fluid)
    power_terms = 0.0_dp
    dpower_terms_dT = 0.0_dp
    d2power_terms_dT2 = 0.0_dp
    do ideal_power_row = int(ideal_power_first), int(ideal_power_end) - 1
      Tc = IDEAL_POWER_TC_OF(ideal_power_row)
      tau_ideal_2 = Tc*inverse_T
      t_2 = IDEAL_POWER_T_OF(ideal_power_row)
      n_value = IDEAL_POWER_N_OF(ideal_power_row)
      dtau_ideal_dT = -Tc*T_powm2
      t_minus_one = t_2 - 1.0_dp
      power_terms_power = ((tau_ideal_2)**(t_minus_one))
      d2tau_ideal_dT2 = 2.0_dp*Tc*T_powm3
      dtau_ideal_dT_pow2 = dtau_ideal_dT*dtau_ideal_dT
      power_terms = power_terms + (n_value*((tau_ideal_2)**(t_2)))
      dpower_terms_dT = dpower_terms_dT + (n_value*t_2*dtau_ideal_dT*power_terms_power)
      d2power_terms_dT2 = d2power_terms_dT2 + (n_value*t_2*d2tau_ideal_dT2*power_terms_power + &
          n_value*t_2*t_minus_one*((tau_ideal_2)**(t_2 - 2.0_dp))*dtau_ideal_dT_pow2)
    end do
    alpha_ideal = n_log*log(tau_ideal) + einstein_terms + power_terms
    dtau_ideal_dT = -T_ideal*T_powm2
    inverse_tau_ideal = 1.0_dp/tau_ideal
    dalpha_ideal_dT = dtau_ideal_dT*inverse_tau_ideal*n_log + deinstein_terms_dT + dpower_terms_dT
    d2alpha_ideal_dT2 = 2.0_dp*T_ideal*T_powm3*inverse_tau_ideal*n_log - dtau_ideal_dT*dtau_ideal_dT* &
        inverse_tau_ideal*inverse_tau_ideal*n_log + d2einstein_terms_dT2 + d2power_terms_dT2
  end subroutine ideal_gas

  ! The second virial coefficient of CH4 with water. With derivatives by T.
  pure subroutine ch4_water_virial_dT2(T, B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B12_CH4, dB12_CH4_dT, d2B12_CH4_dT2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, T_hundreds_powm3, ln_T_hundreds, &
        T_hundreds_pow0p4, T_hundreds_pow0p8, T_hundreds_powm4

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    ln_T_hundreds = log(T_hundreds)
    T_hundreds_pow0p4 = exp(0.4_dp*ln_T_hundreds)
    T_hundreds_pow0p8 = exp(0.8_dp*ln_T_hundreds)
    B12_CH4 = 0.00010922_dp*T_hundreds_pow0p8*inverse_T_hundreds - 0.00029763_dp*T_hundreds_powm3 - &
        0.00023586_dp*T_hundreds_powm2 - 0.00020252_dp*T_hundreds_pow0p4*inverse_T_hundreds
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    dB12_CH4_dT = 4.7172e-06_dp*T_hundreds_powm3 - 2.1844e-07_dp*T_hundreds_pow0p8*T_hundreds_powm2 + &
        1.21512e-06_dp*T_hundreds_pow0p4*T_hundreds_powm2 + 8.9289e-06_dp*T_hundreds_powm4
    d2B12_CH4_dT2 = 2.62128e-09_dp*T_hundreds_pow0p8*T_hundreds_powm3 - &
        3.57156e-07_dp*T_hundreds_powm4*inverse_T_hundreds - 1.41516e-07_dp*T_hundreds_powm4 - &
        1.944192e-08_dp*T_hundreds_pow0p4*T_hundreds_powm3
  end subroutine ch4_water_virial_dT2

  ! The second virial coefficient of H2 with water. With derivatives by T.
  pure subroutine h2_water_virial_dT2(T, B12_H2, dB12_H2_dT, d2B12_H2_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B12_H2, dB12_H2_dT, d2B12_H2_dT2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, sqrt_T_hundreds, ln_T_hundreds, &
        T_hundreds_pow0p79, T_hundreds_powm4, T_hundreds_pow0p74, T_hundreds_powm3, T_hundreds_powm5

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    sqrt_T_hundreds = sqrt(T_hundreds)
    ln_T_hundreds = log(T_hundreds)
    T_hundreds_pow0p79 = exp(0.79_dp*ln_T_hundreds)
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_pow0p74 = exp(0.74_dp*ln_T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    B12_H2 = 0.00028542_dp*T_hundreds_pow0p74*T_hundreds_powm3 - &
        0.00025041_dp*T_hundreds_powm2*sqrt_T_hundreds - 0.00018678_dp*T_hundreds_pow0p79*T_hundreds_powm4 + &
        3.3047e-05_dp*T_hundreds_pow0p79*inverse_T_hundreds
    T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds
    dB12_H2_dT = 3.75615e-06_dp*T_hundreds_powm3*sqrt_T_hundreds - &
        6.450492e-06_dp*T_hundreds_pow0p74*T_hundreds_powm4 - &
        6.93987e-08_dp*T_hundreds_pow0p79*T_hundreds_powm2 + &
        5.995638e-06_dp*T_hundreds_pow0p79*T_hundreds_powm5
    d2B12_H2_dT2 = 8.3972427e-10_dp*T_hundreds_pow0p79*T_hundreds_powm3 - 2.524163598e-07_dp*T_hundreds_powm3* &
        T_hundreds_powm3*T_hundreds_pow0p79 - 9.390375e-08_dp*T_hundreds_powm4*sqrt_T_hundreds + &
        2.102860392e-07_dp*T_hundreds_pow0p74*T_hundreds_powm5
  end subroutine h2_water_virial_dT2

  ! The second virial coefficient of N2 with water. With derivatives by T.
  pure subroutine n2_water_virial_dT2(T, B12_N2, dB12_N2_dT, d2B12_N2_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B12_N2, dB12_N2_dT, d2B12_N2_dT2
    real(dp) :: T_hundreds, ln_T_hundreds, T_hundreds_pow0p43, inverse_T_hundreds, T_hundreds_pow0p34, &
        T_hundreds_powm2, T_hundreds_powm4, T_hundreds_pow0p53, T_hundreds_pow0p67, T_hundreds_powm3

    T_hundreds = 0.01_dp*T
    ln_T_hundreds = log(T_hundreds)
    T_hundreds_pow0p43 = exp(0.43_dp*ln_T_hundreds)
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_pow0p34 = exp(0.34_dp*ln_T_hundreds)
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_pow0p53 = exp(0.53_dp*ln_T_hundreds)
    T_hundreds_pow0p67 = exp(0.67_dp*ln_T_hundreds)
    B12_N2 = 0.000156679_dp*T_hundreds_pow0p67*inverse_T_hundreds - &
        0.000183541_dp*T_hundreds_pow0p43*inverse_T_hundreds - &
        0.000154815_dp*T_hundreds_pow0p34*T_hundreds_powm4 - 0.00019433_dp*T_hundreds_pow0p53*T_hundreds_powm2
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    dB12_N2_dT = 2.856651e-06_dp*T_hundreds_pow0p53*T_hundreds_powm3 - &
        5.170407e-07_dp*T_hundreds_pow0p67*T_hundreds_powm2 + 5.666229e-06_dp*T_hundreds_powm4* &
        inverse_T_hundreds*T_hundreds_pow0p34 + 1.0461837e-06_dp*T_hundreds_pow0p43*T_hundreds_powm2
    d2B12_N2_dT2 = 6.87664131e-09_dp*T_hundreds_pow0p67*T_hundreds_powm3 - &
        1.642508409e-08_dp*T_hundreds_pow0p43*T_hundreds_powm3 - 2.640462714e-07_dp*T_hundreds_powm3* &
        T_hundreds_powm3*T_hundreds_pow0p34 - 7.05592797e-08_dp*T_hundreds_pow0p53*T_hundreds_powm4
  end subroutine n2_water_virial_dT2

  ! The second virial coefficient of CO2 with water. With derivatives by T.
  pure subroutine co2_water_virial_dT2(T, B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B12_CO2, dB12_CO2_dT, d2B12_CO2_dT2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, T_hundreds_powm4, T_hundreds_powm5, &
        sqrt_T_hundreds, T_hundreds_powm3, T_hundreds_powm6, T_hundreds_powm12

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm4 = T_hundreds_powm2*T_hundreds_powm2
    T_hundreds_powm5 = T_hundreds_powm4*inverse_T_hundreds
    sqrt_T_hundreds = sqrt(T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    T_hundreds_powm6 = T_hundreds_powm3*T_hundreds_powm3
    B12_CO2 = 1.521e-05_dp - 0.00053454_dp*inverse_T_hundreds - 0.039482_dp*T_hundreds_powm5*T_hundreds_powm5* &
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017_dp*T_hundreds_powm6 - 0.0022346_dp*T_hundreds_powm3 + &
        0.00014972_dp*inverse_T_hundreds*sqrt_T_hundreds
    T_hundreds_powm12 = T_hundreds_powm6*T_hundreds_powm6
    dB12_CO2_dT = 5.3454e-06_dp*T_hundreds_powm2 - 7.486e-07_dp*T_hundreds_powm2*sqrt_T_hundreds + &
        6.7038e-05_dp*T_hundreds_powm4 + 0.00078102_dp*T_hundreds_powm6*inverse_T_hundreds + &
        0.00414561_dp*T_hundreds_powm12*sqrt_T_hundreds
    d2B12_CO2_dT2 = 1.1229e-08_dp*T_hundreds_powm3*sqrt_T_hundreds - 0.00047674515_dp*T_hundreds_powm12* &
        inverse_T_hundreds*sqrt_T_hundreds - 5.46714e-05_dp*T_hundreds_powm4*T_hundreds_powm4 - &
        2.68152e-06_dp*T_hundreds_powm5 - 1.06908e-07_dp*T_hundreds_powm3
  end subroutine co2_water_virial_dT2

  ! B and C of CO, from its reference equation. With derivatives by T.
  pure subroutine co_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 132.86_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call co_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 10850.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine co_virial_dT2

  ! The residual Helmholtz energy of CO over RT. With derivatives by delta and tau.
  pure subroutine co_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: sqrt_tau, tau_pow0p25, tau_pow0p125, tau_factor_l0_d1, tau_pow2, tau_pow0p625, &
        tau_factor_l2_d1, tau_pow0p375, tau_factor_l0_d2, tau_factor_l1_d2, inverse_tau, tau_powm2, &
        d2tau_factor_l0_d1_dtau2

    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau_pow0p125*tau + 0.53149_dp*sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l2_d1 = -0.12778_dp*tau_pow2*tau*tau_pow0p625
    dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1
    tau_pow0p375 = tau_pow0p125*tau_pow0p25
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p375*tau
    tau_factor_l1_d2 = 0.19405_dp*tau_pow0p625
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l1_d2
    inverse_tau = 1.0_dp/tau
    d2alpha_r_dtau_ddelta = (-0.4632025_dp*tau_pow0p625*tau_pow2) + (0.226385_dp*inverse_tau*tau_pow0p25 - &
        2.7579375_dp*tau_pow0p125 + 0.797235_dp*sqrt_tau)
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = 0.3986175_dp*inverse_tau*sqrt_tau - 0.16978875_dp*tau_pow0p25*tau_powm2 - &
        0.3447421875_dp*inverse_tau*tau_pow0p125
    d3alpha_r_dtau2_ddelta = (-1.2159065625_dp*tau_pow0p625*tau) + d2tau_factor_l0_d1_dtau2
    d3alpha_r_dtau_ddelta2 = 0.2425625_dp*inverse_tau*tau_pow0p625 + 0.06647575_dp*tau_pow0p375
    d4alpha_r_dtau2_ddelta2 = (-0.0909609375_dp*tau_pow0p625*tau_powm2) + &
        0.02492840625_dp*inverse_tau*tau_pow0p375
  end subroutine co_residual_at_zero_delta

  ! B and C of Ar, from its reference equation. With derivatives by T.
  pure subroutine ar_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 150.687_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call ar_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 13407.429658556_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine ar_virial_dT2

  ! The residual Helmholtz energy of Ar over RT. With derivatives by delta and tau.
  pure subroutine ar_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, &
        sqrt_tau, tau_pow0p25, tau_pow0p75, tau_pow2, tau_pow2p75, tau_pow4, tau_factor_l0_d1, tau_pow3, &
        tau_factor_l1_d1, tau_factor_l0_d2, tau_pow6, tau_factor_l2_d2, tau_pow1p75, inverse_tau, &
        tau_powm0p75, dtau_factor_l1_d1_dtau, tau_powm2, tau_powm1p75, d2tau_factor_l1_d1_dtau2, &
        d3polynomial_l0_dtau_ddelta2, d4polynomial_l0_dtau2_ddelta2

    call ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, &
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, &
        d4gaussian_terms_dtau2_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow4 + 0.70514805167298_dp*tau_pow0p25
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = 0.33230017695794_dp*sqrt_tau*tau_pow3 - 0.32181391750702_dp*tau_pow3
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow6*tau - 0.011397840001996_dp*tau
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l2_d2 + &
        d2gaussian_terms_ddelta2
    tau_pow1p75 = tau_pow0p75*tau
    inverse_tau = 1.0_dp/tau
    tau_powm0p75 = inverse_tau*tau_pow0p25
    dtau_factor_l1_d1_dtau = 1.16305061935279_dp*sqrt_tau*tau_pow2 - 0.96544175252106_dp*tau_pow2
    d2alpha_r_dtau_ddelta = (0.176287012918245_dp*tau_powm0p75 - 1.682011565409_dp - &
        0.409997896865865_dp*tau_pow1p75 - 0.4809921840376_dp*tau_pow3) + d2gaussian_terms_dtau_ddelta + &
        dtau_factor_l1_d1_dtau
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p75 = tau_pow0p25*tau_powm2
    d2tau_factor_l1_d1_dtau2 = 2.907626548381975_dp*sqrt_tau*tau - 1.93088350504212_dp*tau
    d3alpha_r_dtau2_ddelta = (-0.7174963195152637_dp*tau_pow0p75 - 0.13221525968868375_dp*tau_powm1p75 - &
        1.4429765521128_dp*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta
    d3polynomial_l0_dtau_ddelta2 = 2.0_dp*(0.10008983406688_dp*tau_powm0p75 - &
        0.2035204702434675_dp*inverse_tau*tau_pow0p75 + 0.6658279259402375_dp*tau_pow1p75)
    d3alpha_r_dtau_ddelta2 = 2.0_dp*(-0.011397840001996_dp - 0.171186189723745_dp*tau_pow6) - &
        2.0_dp*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2 + d3polynomial_l0_dtau_ddelta2
    d4polynomial_l0_dtau2_ddelta2 = 2.0_dp*(0.050880117560866876_dp*tau_pow0p75*tau_powm2 - &
        0.07506737555016_dp*tau_powm1p75 + 1.1651988703954157_dp*tau_pow0p75)
    d4alpha_r_dtau2_ddelta2 = (-2.05423427668494_dp*tau_pow4*tau) - 2.0_dp*d2tau_factor_l1_d1_dtau2 + &
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2
  end subroutine ar_residual_at_zero_delta

  ! The bell-shaped terms of Ar. With derivatives by delta and tau.
  pure subroutine ar_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p14, tau_offset_1p14_pow2, bell2, tau_factor_gauss1_d1, &
        tau_offset_1p17, tau_offset_1p17_pow2, bell3, tau_offset_1p11, tau_offset_1p11_pow2, bell1, tau_pow2, &
        tau_pow3, tau_factor_gauss1_d2, ddecay_gauss1_ddelta, dbell2_dtau, dtau_factor_gauss1_d1_dtau, &
        d2tau_factor_gauss1_d1_dtau2, dbell1_dtau, dtau_factor_gauss1_d2_dtau, d2tau_factor_gauss1_d2_dtau2

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p14 = tau - 1.14_dp
    tau_offset_1p14_pow2 = tau_offset_1p14*tau_offset_1p14
    bell2 = exp(-375.0_dp*tau_offset_1p14_pow2)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p17 = tau - 1.17_dp
    tau_offset_1p17_pow2 = tau_offset_1p17*tau_offset_1p17
    bell3 = exp(-300.0_dp*tau_offset_1p17_pow2)
    tau_offset_1p11 = tau - 1.11_dp
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell1 = exp(-250.0_dp*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss1_d2 = 1.5315490030516_dp*bell3 + 0.0058552454482774_dp*bell1*tau_pow3
    ddecay_gauss1_ddelta = 8.244614489754232e-08_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1
    dbell2_dtau = -750.0_dp*bell2*tau_offset_1p14
    dtau_factor_gauss1_d1_dtau = -0.69251908270028_dp*bell2 - 0.69251908270028_dp*dbell2_dtau*tau
    d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau
    d2tau_factor_gauss1_d1_dtau2 = -1.38503816540056_dp*dbell2_dtau - &
        0.69251908270028_dp*(562500.0_dp*bell2*tau_offset_1p14_pow2 - 750.0_dp*bell2)*tau
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1
    dbell1_dtau = -500.0_dp*bell1*tau_offset_1p11
    dtau_factor_gauss1_d2_dtau = 0.0058552454482774_dp*dbell1_dtau*tau_pow3 - &
        918.92940183096_dp*bell3*tau_offset_1p17 + 0.0175657363448322_dp*bell1*tau_pow2
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*dtau_factor_gauss1_d2_dtau*decay_gauss1 + &
        2.0_dp*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau
    d2tau_factor_gauss1_d2_dtau2 = 1.5315490030516_dp*(360000.0_dp*bell3*tau_offset_1p17_pow2 - &
        600.0_dp*bell3) + 0.0058552454482774_dp*(250000.0_dp*bell1*tau_offset_1p11_pow2 - &
        500.0_dp*bell1)*tau_pow3 + 0.0351314726896644_dp*bell1*tau + &
        0.0351314726896644_dp*dbell1_dtau*tau_pow2
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 + &
        2.0_dp*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta
  end subroutine ar_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of CH4, from its reference equation. With derivatives by T.
  pure subroutine ch4_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 190.564_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call ch4_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 10139.128_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine ch4_virial_dT2

  ! The residual Helmholtz energy of CH4 over RT. With derivatives by delta and tau.
  pure subroutine ch4_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, &
        inverse_tau, sqrt_tau, tau_powm0p5, tau_factor_l0_d1, tau_pow2, tau_factor_l1_d1, tau_pow4, tau_pow5, &
        tau_factor_l2_d1, tau_factor_l0_d2, tau_factor_l2_d2, tau_factor_l4_d2, tau_powm2, tau_powm1p5, &
        dtau_factor_l1_d1_dtau, tau_pow3, tau_pow8, dtau_factor_l0_d2_dtau, d4polynomial_l0_dtau2_ddelta2

    call ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
        d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d1 = 0.04367901028_dp*tau_powm0p5 - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow5*tau_pow5
    d2alpha_r_ddelta2 = 0.13788004892_dp - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l0_d2 + &
        2.0_dp*tau_factor_l2_d2 + 2.0_dp*tau_factor_l4_d2 + d2gaussian_terms_ddelta2
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l1_d1_dtau = 0.1511883679_dp - 0.8578727754_dp*tau
    d2alpha_r_dtau_ddelta = (-0.09660204155_dp*tau_pow4) + (0.33546180995_dp*tau_powm0p5 - 1.765577859_dp - &
        0.02183950514_dp*tau_powm1p5) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau
    tau_pow3 = tau_pow2*tau
    d3alpha_r_dtau2_ddelta = (-0.3864081662_dp*tau_pow3) - 0.8578727754_dp + &
        (0.03275925771_dp*inverse_tau*tau_powm2*sqrt_tau - 0.167730904975_dp*tau_powm1p5) + &
        d3gaussian_terms_dtau2_ddelta
    tau_pow8 = tau_pow4*tau_pow4
    dtau_factor_l0_d2_dtau = 0.768070083_dp*sqrt_tau - 1.206513052_dp - 0.00180000485595_dp*sqrt_tau*tau_pow3 &
        + 0.42911651205_dp*tau_powm0p5
    d3alpha_r_dtau_ddelta2 = (-0.2318189878_dp*tau_pow8*tau) - 2.0_dp*dtau_factor_l1_d1_dtau + &
        (-1.105739959_dp*tau_pow4) + 2.0_dp*dtau_factor_l0_d2_dtau + d3gaussian_terms_dtau_ddelta2
    d4polynomial_l0_dtau2_ddelta2 = 2.0_dp*(0.3840350415_dp*tau_powm0p5 - &
        0.006300016995825_dp*sqrt_tau*tau_pow2 - 0.214558256025_dp*tau_powm1p5)
    d4alpha_r_dtau2_ddelta2 = 1.7157455508_dp + (-2.0863708902_dp*tau_pow8) + (-4.422959836_dp*tau_pow3) + &
        d4gaussian_terms_dtau2_ddelta2 + d4polynomial_l0_dtau2_ddelta2
  end subroutine ch4_residual_at_zero_delta

  ! The bell-shaped terms of CH4. With derivatives by delta and tau.
  pure subroutine ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2
    real(dp) :: ddecay_gauss2_ddelta, tau_offset_1p11, tau_offset_1p11_pow2, bell2, tau_pow2, &
        tau_factor_gauss2_d0, tau_offset_1p07, tau_offset_1p07_pow2, bell1, tau_factor_gauss1_d2, &
        decay_gauss1, d2decay_gauss2_ddelta2, dbell2_dtau, dtau_factor_gauss2_d0_dtau, d2bell2_dtau2, &
        d2tau_factor_gauss2_d0_dtau2, dbell1_dtau, d2tau_factor_gauss1_d2_dtau2

    ddecay_gauss2_ddelta = 3.398683404233271e-16_dp
    tau_offset_1p11 = tau - 1.11_dp
    tau_offset_1p11_pow2 = tau_offset_1p11*tau_offset_1p11
    bell2 = exp(-250.0_dp*tau_offset_1p11_pow2)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    dgaussian_terms_ddelta = ddecay_gauss2_ddelta*tau_factor_gauss2_d0
    tau_offset_1p07 = tau - 1.07_dp
    tau_offset_1p07_pow2 = tau_offset_1p07*tau_offset_1p07
    bell1 = exp(-200.0_dp*tau_offset_1p07_pow2)
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    decay_gauss1 = 2.061153622438558e-09_dp
    d2decay_gauss2_ddelta2 = 2.6849598893442843e-14_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        d2decay_gauss2_ddelta2*tau_factor_gauss2_d0
    dbell2_dtau = -500.0_dp*bell2*tau_offset_1p11
    dtau_factor_gauss2_d0_dtau = 12.71069467_dp*bell2 - 6.287171518_dp*dbell2_dtau - &
        12.847906932_dp*bell2*tau - 6.423953466_dp*dbell2_dtau*tau_pow2 + 12.71069467_dp*dbell2_dtau*tau
    d2gaussian_terms_dtau_ddelta = ddecay_gauss2_ddelta*dtau_factor_gauss2_d0_dtau
    d2bell2_dtau2 = 250000.0_dp*bell2*tau_offset_1p11_pow2 - 500.0_dp*bell2
    d2tau_factor_gauss2_d0_dtau2 = 25.42138934_dp*dbell2_dtau - 12.847906932_dp*bell2 - &
        6.287171518_dp*d2bell2_dtau2 - 25.695813864_dp*dbell2_dtau*tau - &
        6.423953466_dp*d2bell2_dtau2*tau_pow2 + 12.71069467_dp*d2bell2_dtau2*tau
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss2_d0_dtau2*ddecay_gauss2_ddelta
    dbell1_dtau = -400.0_dp*bell1*tau_offset_1p07
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*(0.00018649599892_dp*bell1*tau + &
        9.324799946e-05_dp*dbell1_dtau*tau_pow2)*decay_gauss1 + &
        d2decay_gauss2_ddelta2*dtau_factor_gauss2_d0_dtau
    d2tau_factor_gauss1_d2_dtau2 = 0.00018649599892_dp*bell1 + 0.00037299199784_dp*dbell1_dtau*tau + &
        9.324799946e-05_dp*(160000.0_dp*bell1*tau_offset_1p07_pow2 - 400.0_dp*bell1)*tau_pow2
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 + &
        d2decay_gauss2_ddelta2*d2tau_factor_gauss2_d0_dtau2
  end subroutine ch4_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of H2, from its reference equation. With derivatives by T.
  pure subroutine h2_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 33.145_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call h2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 15508.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine h2_virial_dT2

  ! The residual Helmholtz energy of H2 over RT. With derivatives by delta and tau.
  pure subroutine h2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, ln_tau, &
        tau_pow0p6844, tau_pow0p989, tau_pow0p489, tau_factor_l0_d1, tau_pow0p754, tau_factor_l1_d1, &
        tau_pow0p1444, tau_pow0p803, tau_factor_l0_d2, inverse_tau, dtau_factor_l0_d1_dtau, &
        dtau_factor_l1_d1_dtau, tau_powm2, d2tau_factor_l0_d1_dtau2, d2tau_factor_l1_d1_dtau2

    call h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, &
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, &
        d4gaussian_terms_dtau2_ddelta2)
    ln_tau = log(tau)
    tau_pow0p6844 = exp(0.6844_dp*ln_tau)
    tau_pow0p989 = exp(0.989_dp*ln_tau)
    tau_pow0p489 = exp(0.489_dp*ln_tau)
    tau_factor_l0_d1 = 2.1101_dp*tau_pow0p989 - 6.93643_dp*tau_pow0p6844 + 4.52059_dp*tau_pow0p489
    tau_pow0p754 = exp(0.754_dp*ln_tau)
    tau_factor_l1_d1 = -0.777414_dp*tau_pow0p754*tau
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1
    tau_pow0p1444 = exp(0.1444_dp*ln_tau)
    tau_pow0p803 = exp(0.803_dp*ln_tau)
    tau_factor_l0_d2 = 0.732564_dp*tau_pow0p803 - 1.34086_dp*tau_pow0p1444*tau
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + d2gaussian_terms_ddelta2
    inverse_tau = 1.0_dp/tau
    dtau_factor_l0_d1_dtau = 2.0868889_dp*inverse_tau*tau_pow0p989 - 4.747292692_dp*inverse_tau*tau_pow0p6844 &
        + 2.21056851_dp*inverse_tau*tau_pow0p489
    dtau_factor_l1_d1_dtau = -1.363584156_dp*tau_pow0p754
    d2alpha_r_dtau_ddelta = d2gaussian_terms_dtau_ddelta + dtau_factor_l0_d1_dtau + dtau_factor_l1_d1_dtau
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l0_d1_dtau2 = 1.4982455735952_dp*tau_pow0p6844*tau_powm2 - &
        1.12960050861_dp*tau_pow0p489*tau_powm2 - 0.0229557779_dp*tau_pow0p989*tau_powm2
    d2tau_factor_l1_d1_dtau2 = -1.028142453624_dp*inverse_tau*tau_pow0p754
    d3alpha_r_dtau2_ddelta = d2tau_factor_l0_d1_dtau2 + d2tau_factor_l1_d1_dtau2 + &
        d3gaussian_terms_dtau2_ddelta
    d3alpha_r_dtau_ddelta2 = 2.0_dp*(0.588248892_dp*inverse_tau*tau_pow0p803 - 1.534480184_dp*tau_pow0p1444) &
        - 2.0_dp*dtau_factor_l1_d1_dtau + d3gaussian_terms_dtau_ddelta2
    d4alpha_r_dtau2_ddelta2 = 2.0_dp*(-0.2215789385696_dp*inverse_tau*tau_pow0p1444 - &
        0.115885031724_dp*tau_pow0p803*tau_powm2) - 2.0_dp*d2tau_factor_l1_d1_dtau2 + &
        d4gaussian_terms_dtau2_ddelta2
  end subroutine h2_residual_at_zero_delta

  ! The bell-shaped terms of H2. With derivatives by delta and tau.
  pure subroutine h2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2
    real(dp) :: decay_gauss2, tau_offset_1p3444, tau_offset_1p3444_pow2, bell2, ln_tau, tau_pow0p646, &
        tau_pow2, tau_pow4, tau_pow5, tau_pow5p646, tau_factor_gauss2_d1, decay_gauss4, tau_offset_0p7204, &
        tau_offset_0p7204_pow2, bell4, tau_pow3, tau_pow6, tau_pow0p249, tau_pow7p249, tau_factor_gauss4_d1, &
        decay_gauss5, tau_offset_1p5445, tau_offset_1p5445_pow2, bell5, tau_pow0p986, tau_pow2p986, &
        tau_factor_gauss5_d1, tau_offset_0p7164, tau_offset_0p7164_pow2, bell1, tau_pow0p187, tau_pow4p187, &
        tau_factor_gauss1_d2, decay_gauss1, ddecay_gauss2_ddelta, ddecay_gauss4_ddelta, ddecay_gauss5_ddelta, &
        dbell2_dtau, tau_pow4p646, dtau_factor_gauss2_d1_dtau, tau_pow6p249, dbell4_dtau, &
        dtau_factor_gauss4_d1_dtau, dbell5_dtau, tau_pow1p986, dtau_factor_gauss5_d1_dtau, &
        d2tau_factor_gauss2_d1_dtau2, d2tau_factor_gauss4_d1_dtau2, d2tau_factor_gauss5_d1_dtau2, &
        tau_pow3p187, dbell1_dtau, d2tau_factor_gauss1_d2_dtau2

    decay_gauss2 = 0.9881702245699461_dp
    tau_offset_1p3444 = tau - 1.3444_dp
    tau_offset_1p3444_pow2 = tau_offset_1p3444*tau_offset_1p3444
    bell2 = exp(-0.2245_dp*tau_offset_1p3444_pow2)
    ln_tau = log(tau)
    tau_pow0p646 = exp(0.646_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow5p646 = tau_pow0p646*tau_pow5
    tau_factor_gauss2_d1 = 0.0226312_dp*bell2*tau_pow5p646
    decay_gauss4 = 0.32467084320803385_dp
    tau_offset_0p7204 = tau - 0.7204_dp
    tau_offset_0p7204_pow2 = tau_offset_0p7204*tau_offset_0p7204
    bell4 = exp(-0.2785_dp*tau_offset_0p7204_pow2)
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow0p249 = exp(0.249_dp*ln_tau)
    tau_pow7p249 = tau_pow6*tau*tau_pow0p249
    tau_factor_gauss4_d1 = -0.0231752_dp*bell4*tau_pow7p249
    decay_gauss5 = 0.011808612887993696_dp
    tau_offset_1p5445 = tau - 1.5445_dp
    tau_offset_1p5445_pow2 = tau_offset_1p5445*tau_offset_1p5445
    bell5 = exp(-0.3967_dp*tau_offset_1p5445_pow2)
    tau_pow0p986 = exp(0.986_dp*ln_tau)
    tau_pow2p986 = tau_pow0p986*tau_pow2
    tau_factor_gauss5_d1 = 0.0557346_dp*bell5*tau_pow2p986
    dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 + &
        decay_gauss5*tau_factor_gauss5_d1
    tau_offset_0p7164 = tau - 0.7164_dp
    tau_offset_0p7164_pow2 = tau_offset_0p7164*tau_offset_0p7164
    bell1 = exp(-0.171_dp*tau_offset_0p7164_pow2)
    tau_pow0p187 = exp(0.187_dp*ln_tau)
    tau_pow4p187 = tau_pow0p187*tau_pow4
    tau_factor_gauss1_d2 = -0.0211716_dp*bell1*tau_pow4p187
    decay_gauss1 = 0.02189185432455927_dp
    ddecay_gauss2_ddelta = 0.15076315482218752_dp
    ddecay_gauss4_ddelta = 1.090257678326306_dp
    ddecay_gauss5_ddelta = 0.06307768958818351_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        2.0_dp*ddecay_gauss2_ddelta*tau_factor_gauss2_d1 + 2.0_dp*ddecay_gauss4_ddelta*tau_factor_gauss4_d1 + &
        2.0_dp*ddecay_gauss5_ddelta*tau_factor_gauss5_d1
    dbell2_dtau = -0.449_dp*bell2*tau_offset_1p3444
    tau_pow4p646 = tau_pow0p646*tau_pow4
    dtau_factor_gauss2_d1_dtau = 0.0226312_dp*dbell2_dtau*tau_pow5p646 + 0.1277757552_dp*bell2*tau_pow4p646
    tau_pow6p249 = tau_pow0p249*tau_pow6
    dbell4_dtau = -0.557_dp*bell4*tau_offset_0p7204
    dtau_factor_gauss4_d1_dtau = -0.1679970248_dp*bell4*tau_pow6p249 - 0.0231752_dp*dbell4_dtau*tau_pow7p249
    dbell5_dtau = -0.7934_dp*bell5*tau_offset_1p5445
    tau_pow1p986 = tau_pow0p986*tau
    dtau_factor_gauss5_d1_dtau = 0.0557346_dp*dbell5_dtau*tau_pow2p986 + 0.1664235156_dp*bell5*tau_pow1p986
    d2gaussian_terms_dtau_ddelta = decay_gauss2*dtau_factor_gauss2_d1_dtau + &
        decay_gauss4*dtau_factor_gauss4_d1_dtau + decay_gauss5*dtau_factor_gauss5_d1_dtau
    d2tau_factor_gauss2_d1_dtau2 = 0.0226312_dp*(0.201601_dp*bell2*tau_offset_1p3444_pow2 - &
        0.449_dp*bell2)*tau_pow5p646 + 0.2555515104_dp*dbell2_dtau*tau_pow4p646 + &
        0.5936461586592_dp*tau_pow0p646*tau_pow3*bell2
    d2tau_factor_gauss4_d1_dtau2 = -1.0498134079752_dp*tau_pow0p249*tau_pow5*bell4 - &
        0.3359940496_dp*dbell4_dtau*tau_pow6p249 - 0.0231752_dp*(0.310249_dp*bell4*tau_offset_0p7204_pow2 - &
        0.557_dp*bell4)*tau_pow7p249
    d2tau_factor_gauss5_d1_dtau2 = 0.0557346_dp*(0.62948356_dp*bell5*tau_offset_1p5445_pow2 - &
        0.7934_dp*bell5)*tau_pow2p986 + 0.3328470312_dp*dbell5_dtau*tau_pow1p986 + &
        0.3305171019816_dp*bell5*tau_pow0p986
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss2_d1_dtau2*decay_gauss2 + &
        d2tau_factor_gauss4_d1_dtau2*decay_gauss4 + d2tau_factor_gauss5_d1_dtau2*decay_gauss5
    tau_pow3p187 = tau_pow0p187*tau_pow3
    dbell1_dtau = -0.342_dp*bell1*tau_offset_0p7164
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*(-0.0886454892_dp*bell1*tau_pow3p187 - &
        0.0211716_dp*dbell1_dtau*tau_pow4p187)*decay_gauss1 + &
        2.0_dp*ddecay_gauss2_ddelta*dtau_factor_gauss2_d1_dtau + &
        2.0_dp*ddecay_gauss4_ddelta*dtau_factor_gauss4_d1_dtau + &
        2.0_dp*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau
    d2tau_factor_gauss1_d2_dtau2 = -0.2825131740804_dp*tau_pow0p187*tau_pow2*bell1 - &
        0.1772909784_dp*dbell1_dtau*tau_pow3p187 - 0.0211716_dp*(0.116964_dp*bell1*tau_offset_0p7164_pow2 - &
        0.342_dp*bell1)*tau_pow4p187
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss1_d2_dtau2*decay_gauss1 + &
        2.0_dp*d2tau_factor_gauss2_d1_dtau2*ddecay_gauss2_ddelta + &
        2.0_dp*d2tau_factor_gauss4_d1_dtau2*ddecay_gauss4_ddelta + &
        2.0_dp*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta
  end subroutine h2_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of O2, from its reference equation. With derivatives by T.
  pure subroutine o2_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 154.581_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call o2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 13630.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine o2_virial_dT2

  ! The residual Helmholtz energy of O2 over RT. With derivatives by delta and tau.
  pure subroutine o2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: sqrt_tau, tau_pow1p5, tau_pow2, tau_pow2p5, tau_factor_l0_d1, tau_pow4, tau_pow5, tau_pow3, &
        tau_factor_l2_d1, inverse_tau, tau_powm0p5, tau_factor_l0_d2, tau_pow3p5, tau_factor_l2_d2, &
        tau_pow10, tau_pow11, tau_factor_l4_d2, tau_pow20, tau_powm2, d3polynomial_l0_dtau_ddelta2, &
        d4polynomial_l0_dtau2_ddelta2

    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_pow2p5 = sqrt_tau*tau_pow2
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*tau_pow2p5
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow3*tau_pow3 - 0.2127082589_dp*tau_pow5
    dalpha_r_ddelta = tau_factor_l0_d1 + tau_factor_l2_d1
    inverse_tau = 1.0_dp/tau
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*tau_powm0p5 + 0.09771730573_dp*tau_pow1p5
    tau_pow3p5 = sqrt_tau*tau_pow3
    tau_factor_l2_d2 = 0.127550919_dp*tau_pow3p5 - 0.09067701064_dp*sqrt_tau*tau_pow5
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow11 = tau_pow10*tau
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow11*tau_pow11
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l2_d2 + 2.0_dp*tau_factor_l4_d2
    d2alpha_r_dtau_ddelta = (1.04586829925_dp*tau_pow1p5 - 2.769236181_dp*sqrt_tau) + &
        (0.52415651748_dp*tau_pow5 - 1.0635412945_dp*tau_pow4)
    d3alpha_r_dtau2_ddelta = (1.568802448875_dp*sqrt_tau - 1.3846180905_dp*tau_powm0p5) + &
        (2.6207825874_dp*tau_pow4 - 4.254165178_dp*tau_pow3)
    tau_pow20 = tau_pow10*tau_pow10
    tau_powm2 = inverse_tau*inverse_tau
    d3polynomial_l0_dtau_ddelta2 = 2.0_dp*(0.06035782588_dp*tau - 0.011853103555_dp*sqrt_tau*tau_powm2 + &
        0.146575958595_dp*sqrt_tau)
    d3alpha_r_dtau_ddelta2 = (-0.00115551624144_dp*tau_pow20*tau) + 2.0_dp*(0.4464282165_dp*tau_pow2p5 - &
        0.49872355852_dp*sqrt_tau*tau_pow4) + d3polynomial_l0_dtau_ddelta2
    d4polynomial_l0_dtau2_ddelta2 = 2.0_dp*(0.06035782588_dp + &
        0.0177796553325_dp*inverse_tau*tau_powm2*sqrt_tau + 0.0732879792975_dp*tau_powm0p5)
    d4alpha_r_dtau2_ddelta2 = (-0.02426584107024_dp*tau_pow20) + 2.0_dp*(1.11607054125_dp*tau_pow1p5 - &
        2.24425601334_dp*tau_pow3p5) + d4polynomial_l0_dtau2_ddelta2
  end subroutine o2_residual_at_zero_delta

  ! B and C of N2, from its reference equation. With derivatives by T.
  pure subroutine n2_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 126.192_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call n2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 11183.9_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine n2_virial_dT2

  ! The residual Helmholtz energy of N2 over RT. With derivatives by delta and tau.
  pure subroutine n2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, &
        sqrt_tau, tau_pow0p25, tau_pow0p75, tau_pow0p875, tau_factor_l0_d1, tau_pow2, tau_factor_l1_d1, &
        tau_pow4, tau_factor_l2_d1, tau_factor_l0_d2, tau_pow3, tau_factor_l2_d2, inverse_tau, tau_powm0p125, &
        tau_powm0p5, dtau_factor_l1_d1_dtau, tau_powm2, tau_powm1p125, tau_powm1p5, d2tau_factor_l1_d1_dtau2

    call n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, &
        d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, &
        d4gaussian_terms_dtau2_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow4
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_pow3 = tau_pow2*tau
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow3*tau_pow3
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l2_d2 + &
        d2gaussian_terms_ddelta2
    inverse_tau = 1.0_dp/tau
    tau_powm0p125 = inverse_tau*tau_pow0p875
    tau_powm0p5 = inverse_tau*sqrt_tau
    dtau_factor_l1_d1_dtau = 0.282428736249_dp*tau_powm0p5 - 1.2129000449025_dp*inverse_tau*tau_pow0p75 - &
        0.962790063766_dp*tau
    d2alpha_r_dtau_ddelta = (-0.174304934418_dp*tau_pow3) + (0.23120089381875_dp*inverse_tau*tau_pow0p25 - &
        0.4308924282495_dp*tau_powm0p125) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p125 = tau_pow0p875*tau_powm2
    tau_powm1p5 = sqrt_tau*tau_powm2
    d2tau_factor_l1_d1_dtau2 = 0.303225011225625_dp*tau_pow0p75*tau_powm2 - 0.962790063766_dp - &
        0.1412143681245_dp*tau_powm1p5
    d3alpha_r_dtau2_ddelta = (-0.522914803254_dp*tau_pow2) + (0.0538615535311875_dp*tau_powm1p125 - &
        0.1734006703640625_dp*tau_pow0p25*tau_powm2) + d2tau_factor_l1_d1_dtau2 + &
        d3gaussian_terms_dtau2_ddelta
    d3alpha_r_dtau_ddelta2 = (-0.8678098671792_dp*tau_pow4*tau) - 2.0_dp*dtau_factor_l1_d1_dtau + &
        2.0_dp*(0.330941668469_dp*tau_powm0p5 - 1.68789818050875_dp*tau_powm0p125) + &
        d3gaussian_terms_dtau_ddelta2
    d4alpha_r_dtau2_ddelta2 = (-4.339049335896_dp*tau_pow4) - 2.0_dp*d2tau_factor_l1_d1_dtau2 + &
        2.0_dp*(0.21098727256359376_dp*tau_powm1p125 - 0.1654708342345_dp*tau_powm1p5) + &
        d4gaussian_terms_dtau2_ddelta2
  end subroutine n2_residual_at_zero_delta

  ! The bell-shaped terms of N2. With derivatives by delta and tau.
  pure subroutine n2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p16, tau_offset_1p16_pow2, bell1, tau_factor_gauss1_d1, &
        tau_offset_1p25, tau_offset_1p25_pow2, bell4, tau_pow2, tau_pow3, tau_factor_gauss4_d2, decay_gauss4, &
        ddecay_gauss1_ddelta, dbell1_dtau, dtau_factor_gauss1_d1_dtau, d2bell1_dtau2, &
        d2tau_factor_gauss1_d1_dtau2, dbell4_dtau, d2tau_factor_gauss4_d2_dtau2

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p16 = tau - 1.16_dp
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = exp(-325.0_dp*tau_offset_1p16_pow2)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p25 = tau - 1.25_dp
    tau_offset_1p25_pow2 = tau_offset_1p25*tau_offset_1p25
    bell4 = exp(-275.0_dp*tau_offset_1p25_pow2)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_gauss4_d2 = 2627.67566274_dp*bell4*tau_pow3
    decay_gauss4 = 1.3887943864964021e-11_dp
    ddecay_gauss1_ddelta = 8.244614489754232e-08_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss4_d2*decay_gauss4 + &
        2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1
    dbell1_dtau = -650.0_dp*bell1*tau_offset_1p16
    dtau_factor_gauss1_d1_dtau = 19.6688194015_dp*dbell1_dtau - 20.911560073_dp*bell1 - &
        20.911560073_dp*dbell1_dtau*tau
    d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau
    d2bell1_dtau2 = 422500.0_dp*bell1*tau_offset_1p16_pow2 - 650.0_dp*bell1
    d2tau_factor_gauss1_d1_dtau2 = 19.6688194015_dp*d2bell1_dtau2 - 41.823120146_dp*dbell1_dtau - &
        20.911560073_dp*d2bell1_dtau2*tau
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss1_d1_dtau2*decay_gauss1
    dbell4_dtau = -550.0_dp*bell4*tau_offset_1p25
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*(2627.67566274_dp*dbell4_dtau*tau_pow3 + &
        7883.02698822_dp*bell4*tau_pow2)*decay_gauss4 + 2.0_dp*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau
    d2tau_factor_gauss4_d2_dtau2 = 2627.67566274_dp*(302500.0_dp*bell4*tau_offset_1p25_pow2 - &
        550.0_dp*bell4)*tau_pow3 + 15766.05397644_dp*bell4*tau + 15766.05397644_dp*dbell4_dtau*tau_pow2
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss4_d2_dtau2*decay_gauss4 + &
        2.0_dp*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta
  end subroutine n2_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of D2O, from its reference equation. With derivatives by T.
  pure subroutine d2o_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 643.847_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call d2o_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 17775.55_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine d2o_virial_dT2

  ! The residual Helmholtz energy of D2O over RT. With derivatives by delta and tau.
  pure subroutine d2o_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, ln_tau, &
        tau_pow0p9369, tau_pow0p6555, tau_factor_l0_d1, tau_pow0p9515, tau_pow2, tau_pow3, tau_factor_l1_d1, &
        tau_pow0p366, tau_pow0p6, tau_pow4, tau_factor_l2_d1, tau_pow0p7017, tau_pow0p561, tau_factor_l0_d2, &
        tau_pow0p2, tau_factor_l1_d2, tau_pow0p4644, tau_factor_l2_d2, inverse_tau, dtau_factor_l1_d1_dtau, &
        tau_powm2, d2tau_factor_l1_d1_dtau2

    call d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
        d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
        d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    ln_tau = log(tau)
    tau_pow0p9369 = exp(0.9369_dp*ln_tau)
    tau_pow0p6555 = exp(0.6555_dp*ln_tau)
    tau_factor_l0_d1 = 2.9695687_dp*tau_pow0p6555 - 3.7900454_dp*tau_pow0p9369
    tau_pow0p9515 = exp(0.9515_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_factor_l1_d1 = -0.12520357_dp*tau_pow0p9515*tau_pow3
    tau_pow0p366 = exp(0.366_dp*ln_tau)
    tau_pow0p6 = exp(0.6_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.69183515_dp*tau_pow0p366*tau_pow2 - 5.553915_dp*tau_pow0p6*tau_pow4
    dalpha_r_ddelta = dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_pow0p7017 = exp(0.7017_dp*ln_tau)
    tau_pow0p561 = exp(0.561_dp*ln_tau)
    tau_factor_l0_d2 = 0.9410896_dp*tau_pow0p561 - 0.92246625_dp*tau_pow0p7017
    tau_pow0p2 = exp(0.2_dp*ln_tau)
    tau_factor_l1_d2 = -0.035947024_dp*tau_pow0p2
    tau_pow0p4644 = exp(0.4644_dp*ln_tau)
    tau_factor_l2_d2 = -9.3617287_dp*tau_pow4*tau*tau_pow0p4644
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2
    inverse_tau = 1.0_dp/tau
    dtau_factor_l1_d1_dtau = -0.494741906855_dp*tau_pow0p9515*tau_pow2
    d2alpha_r_dtau_ddelta = (1.94655228285_dp*inverse_tau*tau_pow0p6555 - &
        3.55089353526_dp*inverse_tau*tau_pow0p9369) + (-1.6368819649_dp*tau_pow0p366*tau - &
        25.548009_dp*tau_pow0p6*tau_pow3) + d2gaussian_terms_dtau_ddelta + dtau_factor_l1_d1_dtau
    tau_powm2 = inverse_tau*inverse_tau
    d2tau_factor_l1_d1_dtau2 = -1.4602307380825326_dp*tau_pow0p9515*tau
    d3alpha_r_dtau2_ddelta = (0.224061382074906_dp*tau_pow0p9369*tau_powm2 - &
        0.670587261441825_dp*tau_pow0p6555*tau_powm2) + (-2.2359807640534_dp*tau_pow0p366 - &
        91.9728324_dp*tau_pow0p6*tau_pow2) + d2tau_factor_l1_d1_dtau2 + d3gaussian_terms_dtau2_ddelta
    d3alpha_r_dtau_ddelta2 = (-102.31246061656_dp*tau_pow0p4644*tau_pow4) - 2.0_dp*dtau_factor_l1_d1_dtau + &
        (-0.0143788096_dp*inverse_tau*tau_pow0p2) + 2.0_dp*(0.5279512656_dp*inverse_tau*tau_pow0p561 - &
        0.647294567625_dp*inverse_tau*tau_pow0p7017) + d3gaussian_terms_dtau_ddelta2
    d4alpha_r_dtau2_ddelta2 = (-456.76374917657046_dp*tau_pow0p4644*tau_pow3) - &
        2.0_dp*d2tau_factor_l1_d1_dtau2 + 0.01150304768_dp*tau_pow0p2*tau_powm2 + &
        2.0_dp*(0.1930879695225375_dp*tau_pow0p7017*tau_powm2 - 0.2317706055984_dp*tau_pow0p561*tau_powm2) + &
        d4gaussian_terms_dtau2_ddelta2
  end subroutine d2o_residual_at_zero_delta

  ! The bell-shaped terms of D2O. With derivatives by delta and tau.
  pure subroutine d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, d3gaussian_terms_dtau2_ddelta, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, d2gaussian_terms_dtau_ddelta, &
        d3gaussian_terms_dtau2_ddelta, d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p5414, tau_offset_1p5414_pow2, bell1, ln_tau, tau_pow0p4553, &
        tau_pow2, tau_pow3, tau_pow3p455, tau_factor_gauss1_d1, decay_gauss10, tau_offset_2p5617, &
        tau_offset_2p5617_pow2, bell10, tau_pow0p62, tau_pow2p62, tau_factor_gauss10_d1, decay_gauss11, &
        tau_offset_1p0491, tau_offset_1p0491_pow2, bell11, tau_pow0p9, tau_pow1p9, tau_factor_gauss11_d1, &
        decay_gauss12, tau_offset_1p0486, tau_offset_1p0486_pow2, bell12, tau_pow0p32, tau_pow4, tau_pow4p32, &
        tau_factor_gauss12_d1, decay_gauss3, tau_offset_1p7385, tau_offset_1p7385_pow2, bell3, tau_pow0p5745, &
        tau_pow1p575, tau_factor_gauss3_d1, decay_gauss5, tau_offset_2p7242, tau_offset_2p7242_pow2, bell5, &
        tau_pow0p8106, tau_pow3p811, tau_factor_gauss5_d1, decay_gauss6, tau_offset_3p5321, &
        tau_offset_3p5321_pow2, bell6, tau_pow0p895, tau_pow4p895, tau_factor_gauss6_d1, tau_offset_2p4552, &
        tau_offset_2p4552_pow2, bell7, tau_pow0p43, tau_pow1p43, tau_factor_gauss7_d2, decay_gauss7, &
        tau_offset_0p8319, tau_offset_0p8319_pow2, bell8, tau_pow0p587, tau_pow1p587, tau_factor_gauss8_d2, &
        decay_gauss8, tau_offset_1p35, tau_offset_1p35_pow2, bell9, tau_pow0p79, tau_pow3p79, &
        tau_factor_gauss9_d2, decay_gauss9, ddecay_gauss10_ddelta, ddecay_gauss11_ddelta, &
        ddecay_gauss12_ddelta, ddecay_gauss1_ddelta, ddecay_gauss3_ddelta, ddecay_gauss5_ddelta, &
        ddecay_gauss6_ddelta, tau_pow2p455, dbell1_dtau, dtau_factor_gauss1_d1_dtau, dbell10_dtau, &
        tau_pow1p62, dtau_factor_gauss10_d1_dtau, dbell11_dtau, dtau_factor_gauss11_d1_dtau, tau_pow3p32, &
        dbell12_dtau, dtau_factor_gauss12_d1_dtau, dbell3_dtau, dtau_factor_gauss3_d1_dtau, dbell5_dtau, &
        tau_pow2p811, dtau_factor_gauss5_d1_dtau, dbell6_dtau, tau_pow3p895, dtau_factor_gauss6_d1_dtau, &
        d2tau_factor_gauss10_d1_dtau2, inverse_tau, d2tau_factor_gauss11_d1_dtau2, &
        d2tau_factor_gauss12_d1_dtau2, d2tau_factor_gauss1_d1_dtau2, d2tau_factor_gauss3_d1_dtau2, &
        d2tau_factor_gauss5_d1_dtau2, d2tau_factor_gauss6_d1_dtau2, dbell8_dtau, dbell9_dtau, tau_pow2p79, &
        dbell7_dtau, d2tau_factor_gauss7_d2_dtau2, d2tau_factor_gauss8_d2_dtau2, d2tau_factor_gauss9_d2_dtau2

    decay_gauss1 = 0.12310449641126434_dp
    tau_offset_1p5414 = tau - 1.5414_dp
    tau_offset_1p5414_pow2 = tau_offset_1p5414*tau_offset_1p5414
    bell1 = exp(-0.42_dp*tau_offset_1p5414_pow2)
    ln_tau = log(tau)
    tau_pow0p4553 = exp(0.4553_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow3p455 = tau_pow0p4553*tau_pow3
    tau_factor_gauss1_d1 = -0.04561106_dp*bell1*tau_pow3p455
    decay_gauss10 = 0.32013822594641167_dp
    tau_offset_2p5617 = tau - 2.5617_dp
    tau_offset_2p5617_pow2 = tau_offset_2p5617*tau_offset_2p5617
    bell10 = exp(-0.9465_dp*tau_offset_2p5617_pow2)
    tau_pow0p62 = exp(0.62_dp*ln_tau)
    tau_pow2p62 = tau_pow0p62*tau_pow2
    tau_factor_gauss10_d1 = 5.19652_dp*bell10*tau_pow2p62
    decay_gauss11 = 4.722467324374456e-08_dp
    tau_offset_1p0491 = tau - 1.0491_dp
    tau_offset_1p0491_pow2 = tau_offset_1p0491*tau_offset_1p0491
    bell11 = exp(-1177.0_dp*tau_offset_1p0491_pow2)
    tau_pow0p9 = exp(0.9_dp*ln_tau)
    tau_pow1p9 = tau_pow0p9*tau
    tau_factor_gauss11_d1 = 0.4210974_dp*bell11*tau_pow1p9
    decay_gauss12 = 5.0067593517113596e-08_dp
    tau_offset_1p0486 = tau - 1.0486_dp
    tau_offset_1p0486_pow2 = tau_offset_1p0486*tau_offset_1p0486
    bell12 = exp(-1167.0_dp*tau_offset_1p0486_pow2)
    tau_pow0p32 = exp(0.32_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow4p32 = tau_pow0p32*tau_pow4
    tau_factor_gauss12_d1 = -0.3919211_dp*bell12*tau_pow4p32
    decay_gauss3 = 0.5972658518412562_dp
    tau_offset_1p7385 = tau - 1.7385_dp
    tau_offset_1p7385_pow2 = tau_offset_1p7385*tau_offset_1p7385
    bell3 = exp(-1.2888_dp*tau_offset_1p7385_pow2)
    tau_pow0p5745 = exp(0.5745_dp*ln_tau)
    tau_pow1p575 = tau_pow0p5745*tau
    tau_factor_gauss3_d1 = 8.6000607_dp*bell3*tau_pow1p575
    decay_gauss5 = 0.5445643682014434_dp
    tau_offset_2p7242 = tau - 2.7242_dp
    tau_offset_2p7242_pow2 = tau_offset_2p7242*tau_offset_2p7242
    bell5 = exp(-0.3673_dp*tau_offset_2p7242_pow2)
    tau_pow0p8106 = exp(0.8106_dp*ln_tau)
    tau_pow3p811 = tau_pow0p8106*tau_pow3
    tau_factor_gauss5_d1 = 16.44769_dp*bell5*tau_pow3p811
    decay_gauss6 = 0.2953432091040552_dp
    tau_offset_3p5321 = tau - 3.5321_dp
    tau_offset_3p5321_pow2 = tau_offset_3p5321*tau_offset_3p5321
    bell6 = exp(-0.9504_dp*tau_offset_3p5321_pow2)
    tau_pow0p895 = exp(0.895_dp*ln_tau)
    tau_pow4p895 = tau_pow0p895*tau_pow4
    tau_factor_gauss6_d1 = 2.7039336_dp*bell6*tau_pow4p895
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 + &
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 + &
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 + &
        decay_gauss6*tau_factor_gauss6_d1
    tau_offset_2p4552 = tau - 2.4552_dp
    tau_offset_2p4552_pow2 = tau_offset_2p4552*tau_offset_2p4552
    bell7 = exp(-7.8318_dp*tau_offset_2p4552_pow2)
    tau_pow0p43 = exp(0.43_dp*ln_tau)
    tau_pow1p43 = tau_pow0p43*tau
    tau_factor_gauss7_d2 = 37.563747_dp*bell7*tau_pow1p43
    decay_gauss7 = 0.01370759506324127_dp
    tau_offset_0p8319 = tau - 0.8319_dp
    tau_offset_0p8319_pow2 = tau_offset_0p8319*tau_offset_0p8319
    bell8 = exp(-3.3281_dp*tau_offset_0p8319_pow2)
    tau_pow0p587 = exp(0.587_dp*ln_tau)
    tau_pow1p587 = tau_pow0p587*tau
    tau_factor_gauss8_d2 = -1.7760776_dp*bell8*tau_pow1p587
    decay_gauss8 = 0.9678723525463385_dp
    tau_offset_1p35 = tau - 1.35_dp
    tau_offset_1p35_pow2 = tau_offset_1p35*tau_offset_1p35
    bell9 = exp(-7.1753_dp*tau_offset_1p35_pow2)
    tau_pow0p79 = exp(0.79_dp*ln_tau)
    tau_pow3p79 = tau_pow0p79*tau_pow3
    tau_factor_gauss9_d2 = 2.2092464_dp*bell9*tau_pow3p79
    decay_gauss9 = 0.644866547566124_dp
    ddecay_gauss10_ddelta = 0.7531513254292288_dp
    ddecay_gauss11_ddelta = 1.6791785115330635e-06_dp
    ddecay_gauss12_ddelta = 1.7742823514716385e-06_dp
    ddecay_gauss1_ddelta = 0.27634320576343774_dp
    ddecay_gauss3_ddelta = 1.0609223172736753_dp
    ddecay_gauss5_ddelta = 0.9712968786273213_dp
    ddecay_gauss6_ddelta = 0.7587270169310593_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss7_d2*decay_gauss7 + &
        2.0_dp*tau_factor_gauss8_d2*decay_gauss8 + 2.0_dp*tau_factor_gauss9_d2*decay_gauss9 + &
        2.0_dp*ddecay_gauss10_ddelta*tau_factor_gauss10_d1 + &
        2.0_dp*ddecay_gauss11_ddelta*tau_factor_gauss11_d1 + &
        2.0_dp*ddecay_gauss12_ddelta*tau_factor_gauss12_d1 + 2.0_dp*ddecay_gauss1_ddelta*tau_factor_gauss1_d1 &
        + 2.0_dp*ddecay_gauss3_ddelta*tau_factor_gauss3_d1 + 2.0_dp*ddecay_gauss5_ddelta*tau_factor_gauss5_d1 &
        + 2.0_dp*ddecay_gauss6_ddelta*tau_factor_gauss6_d1
    tau_pow2p455 = tau_pow0p4553*tau_pow2
    dbell1_dtau = -0.84_dp*bell1*tau_offset_1p5414
    dtau_factor_gauss1_d1_dtau = -0.157599895618_dp*bell1*tau_pow2p455 - &
        0.04561106_dp*dbell1_dtau*tau_pow3p455
    dbell10_dtau = -1.893_dp*bell10*tau_offset_2p5617
    tau_pow1p62 = tau_pow0p62*tau
    dtau_factor_gauss10_d1_dtau = 5.19652_dp*dbell10_dtau*tau_pow2p62 + 13.6148824_dp*bell10*tau_pow1p62
    dbell11_dtau = -2354.0_dp*bell11*tau_offset_1p0491
    dtau_factor_gauss11_d1_dtau = 0.4210974_dp*dbell11_dtau*tau_pow1p9 + 0.80008506_dp*bell11*tau_pow0p9
    tau_pow3p32 = tau_pow0p32*tau_pow3
    dbell12_dtau = -2334.0_dp*bell12*tau_offset_1p0486
    dtau_factor_gauss12_d1_dtau = -1.693099152_dp*bell12*tau_pow3p32 - 0.3919211_dp*dbell12_dtau*tau_pow4p32
    dbell3_dtau = -2.5776_dp*bell3*tau_offset_1p7385
    dtau_factor_gauss3_d1_dtau = 8.6000607_dp*dbell3_dtau*tau_pow1p575 + 13.54079557215_dp*bell3*tau_pow0p5745
    dbell5_dtau = -0.7346_dp*bell5*tau_offset_2p7242
    tau_pow2p811 = tau_pow0p8106*tau_pow2
    dtau_factor_gauss5_d1_dtau = 16.44769_dp*dbell5_dtau*tau_pow3p811 + 62.675567514_dp*bell5*tau_pow2p811
    dbell6_dtau = -1.9008_dp*bell6*tau_offset_3p5321
    tau_pow3p895 = tau_pow0p895*tau_pow3
    dtau_factor_gauss6_d1_dtau = 2.7039336_dp*dbell6_dtau*tau_pow4p895 + 13.235754972_dp*bell6*tau_pow3p895
    d2gaussian_terms_dtau_ddelta = decay_gauss1*dtau_factor_gauss1_d1_dtau + &
        decay_gauss10*dtau_factor_gauss10_d1_dtau + decay_gauss11*dtau_factor_gauss11_d1_dtau + &
        decay_gauss12*dtau_factor_gauss12_d1_dtau + decay_gauss3*dtau_factor_gauss3_d1_dtau + &
        decay_gauss5*dtau_factor_gauss5_d1_dtau + decay_gauss6*dtau_factor_gauss6_d1_dtau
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
    d2tau_factor_gauss3_d1_dtau2 = 8.6000607_dp*(6.64402176_dp*bell3*tau_offset_1p7385_pow2 - &
        2.5776_dp*bell3)*tau_pow1p575 + 27.0815911443_dp*dbell3_dtau*tau_pow0p5745 + &
        7.779187056200175_dp*inverse_tau*tau_pow0p5745*bell3
    d2tau_factor_gauss5_d1_dtau2 = 16.44769_dp*(0.53963716_dp*bell5*tau_offset_2p7242_pow2 - &
        0.7346_dp*bell5)*tau_pow3p811 + 125.351135028_dp*dbell5_dtau*tau_pow2p811 + &
        176.1559500548484_dp*tau_pow0p8106*tau*bell5
    d2tau_factor_gauss6_d1_dtau2 = 2.7039336_dp*(3.61304064_dp*bell6*tau_offset_3p5321_pow2 - &
        1.9008_dp*bell6)*tau_pow4p895 + 26.471509944_dp*dbell6_dtau*tau_pow3p895 + &
        51.55326561594_dp*tau_pow0p895*tau_pow2*bell6
    d3gaussian_terms_dtau2_ddelta = d2tau_factor_gauss10_d1_dtau2*decay_gauss10 + &
        d2tau_factor_gauss11_d1_dtau2*decay_gauss11 + d2tau_factor_gauss12_d1_dtau2*decay_gauss12 + &
        d2tau_factor_gauss1_d1_dtau2*decay_gauss1 + d2tau_factor_gauss3_d1_dtau2*decay_gauss3 + &
        d2tau_factor_gauss5_d1_dtau2*decay_gauss5 + d2tau_factor_gauss6_d1_dtau2*decay_gauss6
    dbell8_dtau = -6.6562_dp*bell8*tau_offset_0p8319
    dbell9_dtau = -14.3506_dp*bell9*tau_offset_1p35
    tau_pow2p79 = tau_pow0p79*tau_pow2
    dbell7_dtau = -15.6636_dp*bell7*tau_offset_2p4552
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*(-2.8186351512_dp*bell8*tau_pow0p587 - &
        1.7760776_dp*dbell8_dtau*tau_pow1p587)*decay_gauss8 + 2.0_dp*(2.2092464_dp*dbell9_dtau*tau_pow3p79 + &
        8.373043856_dp*bell9*tau_pow2p79)*decay_gauss9 + 2.0_dp*(37.563747_dp*dbell7_dtau*tau_pow1p43 + &
        53.71615821_dp*bell7*tau_pow0p43)*decay_gauss7 + &
        2.0_dp*ddecay_gauss10_ddelta*dtau_factor_gauss10_d1_dtau + &
        2.0_dp*ddecay_gauss11_ddelta*dtau_factor_gauss11_d1_dtau + &
        2.0_dp*ddecay_gauss12_ddelta*dtau_factor_gauss12_d1_dtau + &
        2.0_dp*ddecay_gauss1_ddelta*dtau_factor_gauss1_d1_dtau + &
        2.0_dp*ddecay_gauss3_ddelta*dtau_factor_gauss3_d1_dtau + &
        2.0_dp*ddecay_gauss5_ddelta*dtau_factor_gauss5_d1_dtau + &
        2.0_dp*ddecay_gauss6_ddelta*dtau_factor_gauss6_d1_dtau
    d2tau_factor_gauss7_d2_dtau2 = 37.563747_dp*(245.34836496_dp*bell7*tau_offset_2p4552_pow2 - &
        15.6636_dp*bell7)*tau_pow1p43 + 107.43231642_dp*dbell7_dtau*tau_pow0p43 + &
        23.0979480303_dp*inverse_tau*tau_pow0p43*bell7
    d2tau_factor_gauss8_d2_dtau2 = -1.6545388337544_dp*inverse_tau*tau_pow0p587*bell8 - &
        5.6372703024_dp*dbell8_dtau*tau_pow0p587 - 1.7760776_dp*(44.30499844_dp*bell8*tau_offset_0p8319_pow2 &
        - 6.6562_dp*bell8)*tau_pow1p587
    d2tau_factor_gauss9_d2_dtau2 = 2.2092464_dp*(205.93972036_dp*bell9*tau_offset_1p35_pow2 - &
        14.3506_dp*bell9)*tau_pow3p79 + 16.746087712_dp*dbell9_dtau*tau_pow2p79 + &
        23.36079235824_dp*tau_pow0p79*tau*bell9
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss7_d2_dtau2*decay_gauss7 + &
        2.0_dp*d2tau_factor_gauss8_d2_dtau2*decay_gauss8 + 2.0_dp*d2tau_factor_gauss9_d2_dtau2*decay_gauss9 + &
        2.0_dp*d2tau_factor_gauss10_d1_dtau2*ddecay_gauss10_ddelta + &
        2.0_dp*d2tau_factor_gauss11_d1_dtau2*ddecay_gauss11_ddelta + &
        2.0_dp*d2tau_factor_gauss12_d1_dtau2*ddecay_gauss12_ddelta + &
        2.0_dp*d2tau_factor_gauss1_d1_dtau2*ddecay_gauss1_ddelta + &
        2.0_dp*d2tau_factor_gauss3_d1_dtau2*ddecay_gauss3_ddelta + &
        2.0_dp*d2tau_factor_gauss5_d1_dtau2*ddecay_gauss5_ddelta + &
        2.0_dp*d2tau_factor_gauss6_d1_dtau2*ddecay_gauss6_ddelta
  end subroutine d2o_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of H2O, from its reference equation. With derivatives by T.
  pure subroutine h2o_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 647.096_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call h2o_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 17873.727995609_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine h2o_virial_dT2

  ! The residual Helmholtz energy of H2O over RT. With derivatives by delta and tau.
  pure subroutine h2o_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2, &
        inverse_tau, sqrt_tau, tau_powm0p5, tau_pow0p25, tau_pow0p75, tau_pow0p875, tau_factor_l0_d1, &
        tau_pow2, tau_pow3, tau_pow6, tau_pow4, tau_factor_l1_d1, tau_pow7, tau_factor_l2_d1, &
        tau_factor_l0_d2, tau_pow5, tau_factor_l1_d2, tau_pow10, tau_pow8, tau_pow9, tau_factor_l2_d2, &
        tau_powm2, tau_powm1p5, dtau_factor_l1_d1_dtau, d2tau_factor_l1_d1_dtau2

    call h2o_critical_terms_at_zero_delta_ddelta2_dtau2(tau, dcritical_terms_ddelta, &
        d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, d3critical_terms_dtau2_ddelta, &
        d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)
    inverse_tau = 1.0_dp/tau
    sqrt_tau = sqrt(tau)
    tau_powm0p5 = inverse_tau*sqrt_tau
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.012533547935523_dp*tau_powm0p5 - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*tau_pow0p875
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow6*tau_pow6 - &
        0.66856572307965_dp*tau_pow4
    tau_pow7 = tau_pow6*tau
    tau_factor_l2_d1 = -0.10793600908932_dp*tau_pow7
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow5 = tau_pow4*tau
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_pow10 = tau_pow5*tau_pow5
    tau_pow8 = tau_pow4*tau_pow4
    tau_pow9 = tau_pow8*tau
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow10 + 0.22132295167546_dp*tau_pow9
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2critical_terms_ddelta2
    tau_powm2 = inverse_tau*inverse_tau
    tau_powm1p5 = sqrt_tau*tau_powm2
    dtau_factor_l1_d1_dtau = 1.2260286570579_dp*tau_pow5 - 0.000794551260476244_dp*tau_pow10*tau - &
        2.6742628923186_dp*tau_pow3
    d2alpha_r_dtau_ddelta = (-0.75555206362524_dp*tau_pow6) + (6.90879303824745_dp*inverse_tau*tau_pow0p875 - &
        8.7803203303561_dp - 0.0062667739677615_dp*tau_powm1p5) + d2critical_terms_dtau_ddelta + &
        dtau_factor_l1_d1_dtau
    d2tau_factor_l1_d1_dtau2 = 6.1301432852895_dp*tau_pow4 - 0.008740063865238684_dp*tau_pow10 - &
        8.0227886769558_dp*tau_pow2
    d3alpha_r_dtau2_ddelta = (-4.53331238175144_dp*tau_pow5) + &
        (0.00940016095164225_dp*inverse_tau*tau_powm2*sqrt_tau - &
        0.8635991297809312_dp*tau_pow0p875*tau_powm2) + d2tau_factor_l1_d1_dtau2 + &
        d3critical_terms_dtau2_ddelta
    d3alpha_r_dtau_ddelta2 = 2.0_dp*(-0.19232721156002_dp - 1.2854521501719_dp*tau_pow4) - &
        2.0_dp*dtau_factor_l1_d1_dtau + 2.0_dp*(0.15901254672709_dp*tau_powm0p5 - &
        0.196091503945185_dp*inverse_tau*tau_pow0p75) + 2.0_dp*(0.017611491008752_dp - &
        4.0247669763528_dp*tau_pow9 + 1.99190656507914_dp*tau_pow8) + d3critical_terms_dtau_ddelta2
    d4alpha_r_dtau2_ddelta2 = (-10.2836172013752_dp*tau_pow3) - 2.0_dp*d2tau_factor_l1_d1_dtau2 + &
        2.0_dp*(15.93525252063312_dp*tau_pow7 - 36.2229027871752_dp*tau_pow8) + &
        2.0_dp*(0.04902287598629625_dp*tau_pow0p75*tau_powm2 - 0.079506273363545_dp*tau_powm1p5) + &
        d4critical_terms_dtau2_ddelta2
  end subroutine h2o_residual_at_zero_delta

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta and tau.
  pure subroutine h2o_critical_terms_at_zero_delta_ddelta2_dtau2(tau, dcritical_terms_ddelta, &
      d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, d3critical_terms_dtau2_ddelta, &
      d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, Delta1, ln_Delta1, Delta1_pow0p85, decay1, &
        dcritical_term1_ddelta, psi_tau1, Delta1_pow0p95, decay2, dcritical_term2_ddelta, psi_tau2, &
        d2psi_delta1_ddelta2, inverse_Delta1, Delta1_powm0p15, dtheta1_ddelta, dDelta1_ddelta, &
        d2critical_term1_ddelta2, d2psi_delta2_ddelta2, Delta1_powm0p05, d2critical_term2_ddelta2, &
        dDelta1_dtau, dDelta_b1_dtau, d2critical_term1_dtau_ddelta, dpsi_tau1_dtau, dDelta_b2_dtau, &
        d2critical_term2_dtau_ddelta, dpsi_tau2_dtau, d2psi_tau1_dtau2, Delta1_powm2, Delta1_powm1p15, &
        dDelta1_dtau_pow2, d2Delta_b1_dtau2, d3critical_term1_dtau2_ddelta, d2psi_tau2_dtau2, &
        Delta1_powm1p05, d2Delta_b2_dtau2, d3critical_term2_dtau2_ddelta, d2Delta1_dtau_ddelta, &
        d3critical_term1_dtau_ddelta2, d3critical_term2_dtau_ddelta2, Delta1_powm3, d3Delta_b1_dtau2_ddelta, &
        d4critical_term1_dtau2_ddelta2, d3Delta_b2_dtau2_ddelta, d4critical_term2_dtau2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.32_dp
      Delta1 = 0.2_dp + theta1*theta1
      ln_Delta1 = log(Delta1)
      Delta1_pow0p85 = exp(0.85_dp*ln_Delta1)
      decay1 = 6.914400106940203e-13_dp
      dcritical_term1_ddelta = Delta1_pow0p85*decay1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      Delta1_pow0p95 = exp(0.95_dp*ln_Delta1)
      decay2 = 1.2664165549094176e-14_dp
      dcritical_term2_ddelta = Delta1_pow0p95*decay2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      d2psi_delta1_ddelta2 = 7.744128119773028e-11_dp
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p15 = Delta1_pow0p85*inverse_Delta1
      dtheta1_ddelta = -1.0666666666666667_dp
      dDelta1_ddelta = 2.0_dp*dtheta1_ddelta*theta1 - 1.4_dp
      d2critical_term1_ddelta2 = Delta1_pow0p85*d2psi_delta1_ddelta2 + &
          1.7_dp*Delta1_powm0p15*dDelta1_ddelta*decay1
      d2psi_delta2_ddelta2 = 1.6210131902840545e-12_dp
      Delta1_powm0p05 = Delta1_pow0p95*inverse_Delta1
      d2critical_term2_ddelta2 = Delta1_pow0p95*d2psi_delta2_ddelta2 + &
          1.9_dp*Delta1_powm0p05*dDelta1_ddelta*decay2
      dDelta1_dtau = -2.0_dp*theta1
      dDelta_b1_dtau = 0.85_dp*Delta1_powm0p15*dDelta1_dtau
      d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1
      dpsi_tau1_dtau = -1400.0_dp*psi_tau1*tau_offset
      dDelta_b2_dtau = 0.95_dp*Delta1_powm0p05*dDelta1_dtau
      d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay2
      dpsi_tau2_dtau = -1600.0_dp*psi_tau2*tau_offset
      d2psi_tau1_dtau2 = 1960000.0_dp*psi_tau1*tau_offset_pow2 - 1400.0_dp*psi_tau1
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      Delta1_powm1p15 = Delta1_pow0p85*Delta1_powm2
      dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2Delta_b1_dtau2 = 1.7_dp*Delta1_powm0p15 - 0.1275_dp*Delta1_powm1p15*dDelta1_dtau_pow2
      d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1
      d2psi_tau2_dtau2 = 2560000.0_dp*psi_tau2*tau_offset_pow2 - 1600.0_dp*psi_tau2
      Delta1_powm1p05 = Delta1_pow0p95*Delta1_powm2
      d2Delta_b2_dtau2 = 1.9_dp*Delta1_powm0p05 - 0.0475_dp*Delta1_powm1p05*dDelta1_dtau_pow2
      d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay2
      d2Delta1_dtau_ddelta = -2.0_dp*dtheta1_ddelta
      d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau + &
          2.0_dp*(0.85_dp*Delta1_powm0p15*d2Delta1_dtau_ddelta - 0.1275_dp*Delta1_powm1p15*dDelta1_ddelta* &
          dDelta1_dtau)*decay1
      d3critical_term2_dtau_ddelta2 = d2psi_delta2_ddelta2*dDelta_b2_dtau + &
          2.0_dp*(0.95_dp*Delta1_powm0p05*d2Delta1_dtau_ddelta - 0.0475_dp*Delta1_powm1p05*dDelta1_ddelta* &
          dDelta1_dtau)*decay2
      Delta1_powm3 = Delta1_powm2*inverse_Delta1
      d3Delta_b1_dtau2_ddelta = 0.146625_dp*Delta1_pow0p85*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 - &
          0.255_dp*Delta1_powm1p15*dDelta1_ddelta - 0.255_dp*Delta1_powm1p15*d2Delta1_dtau_ddelta*dDelta1_dtau
      d4critical_term1_dtau2_ddelta2 = d2Delta_b1_dtau2*d2psi_delta1_ddelta2 + &
          2.0_dp*d3Delta_b1_dtau2_ddelta*decay1
      d3Delta_b2_dtau2_ddelta = 0.049875_dp*Delta1_pow0p95*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 - &
          0.095_dp*Delta1_powm1p05*dDelta1_ddelta - 0.095_dp*Delta1_powm1p05*d2Delta1_dtau_ddelta*dDelta1_dtau
      d4critical_term2_dtau2_ddelta2 = d2Delta_b2_dtau2*d2psi_delta2_ddelta2 + &
          2.0_dp*d3Delta_b2_dtau2_ddelta*decay2
      dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term2_ddelta*psi_tau2 - &
          0.14874640856724_dp*dcritical_term1_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_ddelta2*psi_tau1
      d2critical_terms_dtau_ddelta = 0.31806110878444_dp*d2critical_term2_dtau_ddelta*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_dtau_ddelta*psi_tau1 - &
          0.14874640856724_dp*dcritical_term1_ddelta*dpsi_tau1_dtau + &
          0.31806110878444_dp*dcritical_term2_ddelta*dpsi_tau2_dtau
      d3critical_terms_dtau2_ddelta = 0.63612221756888_dp*d2critical_term2_dtau_ddelta*dpsi_tau2_dtau - &
          0.29749281713448_dp*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau - &
          0.14874640856724_dp*d2psi_tau1_dtau2*dcritical_term1_ddelta - &
          0.14874640856724_dp*d3critical_term1_dtau2_ddelta*psi_tau1 + &
          0.31806110878444_dp*d2psi_tau2_dtau2*dcritical_term2_ddelta + &
          0.31806110878444_dp*d3critical_term2_dtau2_ddelta*psi_tau2
      d3critical_terms_dtau_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*dpsi_tau2_dtau - &
          0.14874640856724_dp*d2critical_term1_ddelta2*dpsi_tau1_dtau - &
          0.14874640856724_dp*d3critical_term1_dtau_ddelta2*psi_tau1 + &
          0.31806110878444_dp*d3critical_term2_dtau_ddelta2*psi_tau2
      d4critical_terms_dtau2_ddelta2 = 0.63612221756888_dp*d3critical_term2_dtau_ddelta2*dpsi_tau2_dtau - &
          0.29749281713448_dp*d3critical_term1_dtau_ddelta2*dpsi_tau1_dtau - 0.14874640856724_dp* &
          d2critical_term1_ddelta2*d2psi_tau1_dtau2 - &
          0.14874640856724_dp*d4critical_term1_dtau2_ddelta2*psi_tau1 + 0.31806110878444_dp* &
          d2critical_term2_ddelta2*d2psi_tau2_dtau2 + &
          0.31806110878444_dp*d4critical_term2_dtau2_ddelta2*psi_tau2
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_dtau_ddelta = 0.0_dp
      d3critical_terms_dtau2_ddelta = 0.0_dp
      d3critical_terms_dtau_ddelta2 = 0.0_dp
      d4critical_terms_dtau2_ddelta2 = 0.0_dp
    end if
  end subroutine h2o_critical_terms_at_zero_delta_ddelta2_dtau2

  ! B and C of CO2, from its reference equation. With derivatives by T.
  pure subroutine co2_virial_dT2(T, B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, dB_dT, d2B_dT2, C, dC_dT, d2C_dT2
    real(dp) :: Tc, inverse_T, tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2, rho_c, inverse_rho_c, &
        T_powm2, dtau_dT, d2tau_dT2, rho_c_powm2

    Tc = 304.1282_dp
    inverse_T = 1.0_dp/T
    tau = Tc*inverse_T
    call co2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = dalpha_r_ddelta*inverse_rho_c
    T_powm2 = inverse_T*inverse_T
    dtau_dT = -T_powm2*Tc
    dB_dT = d2alpha_r_dtau_ddelta*dtau_dT*inverse_rho_c
    d2tau_dT2 = 2.0_dp*T_powm2*inverse_T*Tc
    d2B_dT2 = (d3alpha_r_dtau2_ddelta*dtau_dT*dtau_dT + d2alpha_r_dtau_ddelta*d2tau_dT2)*inverse_rho_c
    rho_c_powm2 = inverse_rho_c*inverse_rho_c
    C = d2alpha_r_ddelta2*rho_c_powm2
    dC_dT = d3alpha_r_dtau_ddelta2*dtau_dT*rho_c_powm2
    d2C_dT2 = (d4alpha_r_dtau2_ddelta2*dtau_dT*dtau_dT + d2tau_dT2*d3alpha_r_dtau_ddelta2)*rho_c_powm2
  end subroutine co2_virial_dT2

  ! The residual Helmholtz energy of CO2 over RT. With derivatives by delta and tau.
  pure subroutine co2_residual_at_zero_delta(tau, dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
      d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dalpha_r_ddelta, d2alpha_r_ddelta2, d2alpha_r_dtau_ddelta, &
        d3alpha_r_dtau2_ddelta, d3alpha_r_dtau_ddelta2, d4alpha_r_dtau2_ddelta2
    real(dp) :: dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2, &
        tau_pow2, sqrt_tau, tau_pow0p75, tau_factor_l0_d1, tau_pow1p5, tau_factor_l1_d1, tau_pow3, tau_pow6, &
        tau_factor_l2_d1, tau_factor_l0_d2, tau_factor_l1_d2, tau_factor_l3_d2, d2gaussian_terms_ddelta2, &
        d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2, tau_pow4, tau_pow5, inverse_tau, &
        tau_powm0p25, dtau_factor_l1_d1_dtau, tau_powm1p25, tau_powm0p5, d2tau_factor_l1_d1_dtau2

    call co2_critical_terms_at_zero_delta_ddelta2_dtau2(tau, dcritical_terms_ddelta, &
        d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, d3critical_terms_dtau2_ddelta, &
        d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d1 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau_pow2*tau
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d1 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    dalpha_r_ddelta = dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1
    tau_factor_l0_d2 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor_l1_d2 = 1.58417351097_dp*tau_pow1p5
    tau_factor_l3_d2 = -0.0218101212895_dp*tau_pow6*tau
    call co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, d2gaussian_terms_ddelta2, &
        d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau_pow4*tau
    inverse_tau = 1.0_dp/tau
    tau_powm0p25 = inverse_tau*tau_pow0p75
    dtau_factor_l1_d1_dtau = 3.24884423148_dp*sqrt_tau
    d2alpha_r_dtau_ddelta = (-1.111670558103_dp*tau_pow2 - 0.1006552782024_dp*tau_pow5) + &
        (2.2039106957025_dp*tau_powm0p25 - 5.5867188535_dp - 1.53506399185_dp*tau) + &
        d2critical_terms_dtau_ddelta + dtau_factor_l1_d1_dtau
    tau_powm1p25 = inverse_tau*inverse_tau*tau_pow0p75
    tau_powm0p5 = inverse_tau*sqrt_tau
    d2tau_factor_l1_d1_dtau2 = 1.62442211574_dp*tau_powm0p5
    d3alpha_r_dtau2_ddelta = (-1.53506399185_dp - 0.550977673925625_dp*tau_powm1p25) + &
        (-2.223341116206_dp*tau - 0.503276391012_dp*tau_pow4) + d2tau_factor_l1_d1_dtau2 + &
        d3critical_terms_dtau2_ddelta
    d3alpha_r_dtau_ddelta2 = (-0.305341698053_dp*tau_pow6) - 2.0_dp*dtau_factor_l1_d1_dtau + &
        4.75252053291_dp*sqrt_tau + 2.0_dp*(0.237967541853_dp*tau_powm0p25 + 1.096066317956_dp*tau) + &
        d3critical_terms_dtau_ddelta2 + d3gaussian_terms_dtau_ddelta2
    d4alpha_r_dtau2_ddelta2 = (-1.832050188318_dp*tau_pow5) - 2.0_dp*d2tau_factor_l1_d1_dtau2 + &
        2.376260266455_dp*tau_powm0p5 + 2.0_dp*(1.096066317956_dp - 0.05949188546325_dp*tau_powm1p25) + &
        d4critical_terms_dtau2_ddelta2 + d4gaussian_terms_dtau2_ddelta2
  end subroutine co2_residual_at_zero_delta

  ! The bell-shaped terms of CO2. With derivatives by delta and tau.
  pure subroutine co2_gaussian_terms_at_zero_delta_ddelta2_dtau2(tau, d2gaussian_terms_ddelta2, &
      d3gaussian_terms_dtau_ddelta2, d4gaussian_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: d2gaussian_terms_ddelta2, d3gaussian_terms_dtau_ddelta2, &
        d4gaussian_terms_dtau2_ddelta2
    real(dp) :: tau_offset_1p19, tau_offset_1p19_pow2, bell2, tau_offset_1p16, tau_offset_1p16_pow2, bell1, &
        tau_factor_gauss1_d2, decay_gauss1, dbell2_dtau, dbell1_dtau, dtau_factor_gauss1_d2_dtau, &
        d2bell2_dtau2, d2tau_factor_gauss1_d2_dtau2

    tau_offset_1p19 = tau - 1.19_dp
    tau_offset_1p19_pow2 = tau_offset_1p19*tau_offset_1p19
    bell2 = exp(-300.0_dp*tau_offset_1p19_pow2)
    tau_offset_1p16 = tau - 1.16_dp
    tau_offset_1p16_pow2 = tau_offset_1p16*tau_offset_1p16
    bell1 = exp(-325.0_dp*tau_offset_1p16_pow2)
    tau_factor_gauss1_d2 = 26641.5691493_dp*bell2 - 213.654886883_dp*bell1*tau - 24027.2122046_dp*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1
    dbell2_dtau = -600.0_dp*bell2*tau_offset_1p19
    dbell1_dtau = -650.0_dp*bell1*tau_offset_1p16
    dtau_factor_gauss1_d2_dtau = 26641.5691493_dp*dbell2_dtau - 213.654886883_dp*bell1 - &
        24027.2122046_dp*bell2 - 213.654886883_dp*dbell1_dtau*tau - 24027.2122046_dp*dbell2_dtau*tau
    d3gaussian_terms_dtau_ddelta2 = 2.0_dp*dtau_factor_gauss1_d2_dtau*decay_gauss1
    d2bell2_dtau2 = 360000.0_dp*bell2*tau_offset_1p19_pow2 - 600.0_dp*bell2
    d2tau_factor_gauss1_d2_dtau2 = 26641.5691493_dp*d2bell2_dtau2 - 427.309773766_dp*dbell1_dtau - &
        48054.4244092_dp*dbell2_dtau - 213.654886883_dp*(422500.0_dp*bell1*tau_offset_1p16_pow2 - &
        650.0_dp*bell1)*tau - 24027.2122046_dp*d2bell2_dtau2*tau
    d4gaussian_terms_dtau2_ddelta2 = 2.0_dp*d2tau_factor_gauss1_d2_dtau2*decay_gauss1
  end subroutine co2_gaussian_terms_at_zero_delta_ddelta2_dtau2

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta and tau.
  pure subroutine co2_critical_terms_at_zero_delta_ddelta2_dtau2(tau, dcritical_terms_ddelta, &
      d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, d3critical_terms_dtau2_ddelta, &
      d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2, d2critical_terms_dtau_ddelta, &
        d3critical_terms_dtau2_ddelta, d3critical_terms_dtau_ddelta2, d4critical_terms_dtau2_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, decay1, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, Delta3_pow0p25, &
        Delta3_pow0p875, decay3, dcritical_term3_ddelta, Delta1_pow0p925, dcritical_term2_ddelta, &
        d2psi_delta1_ddelta2, inverse_Delta1, Delta1_powm0p125, dtheta1_ddelta, Delta1_product, &
        dDelta1_ddelta, d2critical_term1_ddelta2, d2psi_delta3_ddelta2, inverse_Delta3, Delta3_powm0p125, &
        dDelta3_ddelta, d2critical_term3_ddelta2, Delta1_powm0p075, d2critical_term2_ddelta2, dDelta1_dtau, &
        dDelta_b1_dtau, d2critical_term1_dtau_ddelta, dpsi_tau1_dtau, dDelta_b3_dtau, &
        d2critical_term3_dtau_ddelta, dDelta_b2_dtau, d2critical_term2_dtau_ddelta, d2psi_tau1_dtau2, &
        Delta1_powm2, Delta1_powm1p125, dDelta1_dtau_pow2, d2Delta_b1_dtau2, d3critical_term1_dtau2_ddelta, &
        Delta3_powm2, Delta3_powm1p125, dDelta3_dtau_pow2, d2Delta_b3_dtau2, d3critical_term3_dtau2_ddelta, &
        Delta1_powm1p075, d2Delta_b2_dtau2, d3critical_term2_dtau2_ddelta, d2Delta1_dtau_ddelta, &
        d3critical_term1_dtau_ddelta2, d3critical_term3_dtau_ddelta2, d3critical_term2_dtau_ddelta2, &
        Delta1_powm3, d3Delta_b1_dtau2_ddelta, d4critical_term1_dtau2_ddelta2, d3Delta_b3_dtau2_ddelta, &
        d4critical_term3_dtau2_ddelta2, d3Delta_b2_dtau2_ddelta, d4critical_term2_dtau2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.7_dp
      theta1_pow2 = theta1*theta1
      Delta1 = 0.3_dp + theta1_pow2
      sqrt_Delta1 = sqrt(Delta1)
      Delta1_pow0p25 = sqrt(sqrt_Delta1)
      Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
      decay1 = 4.5399929762484854e-05_dp
      dcritical_term1_ddelta = Delta1_pow0p875*decay1
      psi_tau1 = exp(-275.0_dp*tau_offset_pow2)
      Delta3 = 1.0_dp + theta1_pow2
      sqrt_Delta3 = sqrt(Delta3)
      Delta3_pow0p25 = sqrt(sqrt_Delta3)
      Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
      decay3 = 3.726653172078671e-06_dp
      dcritical_term3_ddelta = Delta3_pow0p875*decay3
      Delta1_pow0p925 = exp(0.925_dp*log(Delta1))
      dcritical_term2_ddelta = Delta1_pow0p925*decay1
      d2psi_delta1_ddelta2 = 0.001815997190499394_dp
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_powm0p125 = Delta1_pow0p875*inverse_Delta1
      dtheta1_ddelta = -2.3333333333333335_dp
      Delta1_product = 2.0_dp*dtheta1_ddelta*theta1
      dDelta1_ddelta = Delta1_product - 2.1_dp
      d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 + &
          1.75_dp*Delta1_powm0p125*dDelta1_ddelta*decay1
      d2psi_delta3_ddelta2 = 0.00018633265860393356_dp
      inverse_Delta3 = 1.0_dp/Delta3
      Delta3_powm0p125 = Delta3_pow0p875*inverse_Delta3
      dDelta3_ddelta = Delta1_product - 6.0_dp
      d2critical_term3_ddelta2 = Delta3_pow0p875*d2psi_delta3_ddelta2 + &
          1.75_dp*Delta3_powm0p125*dDelta3_ddelta*decay3
      Delta1_powm0p075 = Delta1_pow0p925*inverse_Delta1
      d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 + &
          1.85_dp*Delta1_powm0p075*dDelta1_ddelta*decay1
      dDelta1_dtau = -2.0_dp*theta1
      dDelta_b1_dtau = 0.875_dp*Delta1_powm0p125*dDelta1_dtau
      d2critical_term1_dtau_ddelta = dDelta_b1_dtau*decay1
      dpsi_tau1_dtau = -550.0_dp*psi_tau1*tau_offset
      dDelta_b3_dtau = 0.875_dp*Delta3_powm0p125*dDelta1_dtau
      d2critical_term3_dtau_ddelta = dDelta_b3_dtau*decay3
      dDelta_b2_dtau = 0.925_dp*Delta1_powm0p075*dDelta1_dtau
      d2critical_term2_dtau_ddelta = dDelta_b2_dtau*decay1
      d2psi_tau1_dtau2 = 302500.0_dp*psi_tau1*tau_offset_pow2 - 550.0_dp*psi_tau1
      Delta1_powm2 = inverse_Delta1*inverse_Delta1
      Delta1_powm1p125 = Delta1_pow0p875*Delta1_powm2
      dDelta1_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2Delta_b1_dtau2 = 1.75_dp*Delta1_powm0p125 - 0.109375_dp*Delta1_powm1p125*dDelta1_dtau_pow2
      d3critical_term1_dtau2_ddelta = d2Delta_b1_dtau2*decay1
      Delta3_powm2 = inverse_Delta3*inverse_Delta3
      Delta3_powm1p125 = Delta3_pow0p875*Delta3_powm2
      dDelta3_dtau_pow2 = dDelta1_dtau*dDelta1_dtau
      d2Delta_b3_dtau2 = 1.75_dp*Delta3_powm0p125 - 0.109375_dp*Delta3_powm1p125*dDelta3_dtau_pow2
      d3critical_term3_dtau2_ddelta = d2Delta_b3_dtau2*decay3
      Delta1_powm1p075 = Delta1_pow0p925*Delta1_powm2
      d2Delta_b2_dtau2 = 1.85_dp*Delta1_powm0p075 - 0.069375_dp*Delta1_powm1p075*dDelta1_dtau_pow2
      d3critical_term2_dtau2_ddelta = d2Delta_b2_dtau2*decay1
      d2Delta1_dtau_ddelta = -2.0_dp*dtheta1_ddelta
      d3critical_term1_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b1_dtau + &
          2.0_dp*(0.875_dp*Delta1_powm0p125*d2Delta1_dtau_ddelta - 0.109375_dp*Delta1_powm1p125* &
          dDelta1_ddelta*dDelta1_dtau)*decay1
      d3critical_term3_dtau_ddelta2 = d2psi_delta3_ddelta2*dDelta_b3_dtau + &
          2.0_dp*(0.875_dp*Delta3_powm0p125*d2Delta1_dtau_ddelta - 0.109375_dp*Delta3_powm1p125*dDelta1_dtau* &
          dDelta3_ddelta)*decay3
      d3critical_term2_dtau_ddelta2 = d2psi_delta1_ddelta2*dDelta_b2_dtau + &
          2.0_dp*(0.925_dp*Delta1_powm0p075*d2Delta1_dtau_ddelta - 0.069375_dp*Delta1_powm1p075* &
          dDelta1_ddelta*dDelta1_dtau)*decay1
      Delta1_powm3 = Delta1_powm2*inverse_Delta1
      d3Delta_b1_dtau2_ddelta = 0.123046875_dp*Delta1_pow0p875*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 &
          - 0.21875_dp*Delta1_powm1p125*dDelta1_ddelta - 0.21875_dp*Delta1_powm1p125*d2Delta1_dtau_ddelta* &
          dDelta1_dtau
      d4critical_term1_dtau2_ddelta2 = d2Delta_b1_dtau2*d2psi_delta1_ddelta2 + &
          2.0_dp*d3Delta_b1_dtau2_ddelta*decay1
      d3Delta_b3_dtau2_ddelta = 0.123046875_dp*Delta3_powm2*inverse_Delta3*Delta3_pow0p875*dDelta3_ddelta* &
          dDelta3_dtau_pow2 - 0.21875_dp*Delta3_powm1p125*dDelta3_ddelta - 0.21875_dp*Delta3_powm1p125* &
          d2Delta1_dtau_ddelta*dDelta1_dtau
      d4critical_term3_dtau2_ddelta2 = d2Delta_b3_dtau2*d2psi_delta3_ddelta2 + &
          2.0_dp*d3Delta_b3_dtau2_ddelta*decay3
      d3Delta_b2_dtau2_ddelta = 0.074578125_dp*Delta1_pow0p925*Delta1_powm3*dDelta1_ddelta*dDelta1_dtau_pow2 &
          - 0.13875_dp*Delta1_powm1p075*dDelta1_ddelta - 0.13875_dp*Delta1_powm1p075*d2Delta1_dtau_ddelta* &
          dDelta1_dtau
      d4critical_term2_dtau2_ddelta2 = d2Delta_b2_dtau2*d2psi_delta1_ddelta2 + &
          2.0_dp*d3Delta_b2_dtau2_ddelta*decay1
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term3_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*psi_tau1
      d2critical_terms_dtau_ddelta = 0.0550686686128_dp*d2critical_term3_dtau_ddelta*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_dtau_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*dpsi_tau1_dtau + &
          0.0550686686128_dp*dcritical_term3_ddelta*dpsi_tau1_dtau + &
          0.726086323499_dp*d2critical_term2_dtau_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*dpsi_tau1_dtau
      d3critical_terms_dtau2_ddelta = 0.1101373372256_dp*d2critical_term3_dtau_ddelta*dpsi_tau1_dtau - &
          1.332845530816_dp*d2critical_term1_dtau_ddelta*dpsi_tau1_dtau - &
          0.666422765408_dp*d2psi_tau1_dtau2*dcritical_term1_ddelta - &
          0.666422765408_dp*d3critical_term1_dtau2_ddelta*psi_tau1 + &
          0.0550686686128_dp*d2psi_tau1_dtau2*dcritical_term3_ddelta + &
          0.0550686686128_dp*d3critical_term3_dtau2_ddelta*psi_tau1 + 1.452172646998_dp* &
          d2critical_term2_dtau_ddelta*dpsi_tau1_dtau + &
          0.726086323499_dp*d2psi_tau1_dtau2*dcritical_term2_ddelta + &
          0.726086323499_dp*d3critical_term2_dtau2_ddelta*psi_tau1
      d3critical_terms_dtau_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*dpsi_tau1_dtau - &
          0.666422765408_dp*d2critical_term1_ddelta2*dpsi_tau1_dtau - &
          0.666422765408_dp*d3critical_term1_dtau_ddelta2*psi_tau1 + &
          0.0550686686128_dp*d3critical_term3_dtau_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*dpsi_tau1_dtau + &
          0.726086323499_dp*d3critical_term2_dtau_ddelta2*psi_tau1
      d4critical_terms_dtau2_ddelta2 = 0.1101373372256_dp*d3critical_term3_dtau_ddelta2*dpsi_tau1_dtau - &
          1.332845530816_dp*d3critical_term1_dtau_ddelta2*dpsi_tau1_dtau - &
          0.666422765408_dp*d2critical_term1_ddelta2*d2psi_tau1_dtau2 - &
          0.666422765408_dp*d4critical_term1_dtau2_ddelta2*psi_tau1 + 0.0550686686128_dp* &
          d2critical_term3_ddelta2*d2psi_tau1_dtau2 + &
          0.0550686686128_dp*d4critical_term3_dtau2_ddelta2*psi_tau1 + 1.452172646998_dp* &
          d3critical_term2_dtau_ddelta2*dpsi_tau1_dtau + &
          0.726086323499_dp*d2critical_term2_ddelta2*d2psi_tau1_dtau2 + &
          0.726086323499_dp*d4critical_term2_dtau2_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
      d2critical_terms_dtau_ddelta = 0.0_dp
      d3critical_terms_dtau2_ddelta = 0.0_dp
      d3critical_terms_dtau_ddelta2 = 0.0_dp
      d4critical_terms_dtau2_ddelta2 = 0.0_dp
    end if
  end subroutine co2_critical_terms_at_zero_delta_ddelta2_dtau2

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_density_2(V_ideal, b_mix, a_over_RT) result(Z_root)
    real(dp), intent(in) :: V_ideal, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c2, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0_dp
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi_for_compressibility_factor(Z_smallest, V_ideal, b_mix, &
          a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi_for_compressibility_factor(Z_largest, V_ideal, b_mix, &
          a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor_for_density_2

  ! ln phi of the mixture as a whole, at a given Z.
  pure function mixture_ln_phi_for_compressibility_factor(Z, V_ideal, b_mix, a_over_RT) result(ln_phi_mixture)
    real(dp), intent(in) :: Z, V_ideal, b_mix, a_over_RT
    real(dp) :: ln_phi_mixture
    real(dp) :: ln_Z, V, packing_fraction, attraction_term, repulsion_term, F

    ln_Z = log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    attraction_term = 0.3535533905932738_dp*log((1.0_dp + 2.414213562373095_dp*packing_fraction)/(1.0_dp - &
        0.41421356237309503_dp*packing_fraction))
    repulsion_term = -log(1.0_dp - packing_fraction)
    F = repulsion_term - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F - 1.0_dp - ln_Z + Z
  end function mixture_ln_phi_for_compressibility_factor

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_density(V_ideal, B_hat, C_hat) result(Z_root)
    real(dp), intent(in) :: V_ideal, B_hat, C_hat
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, c1, V_ideal_powm2, c0, Z_largest, B_scaled, C_scaled, two_times_C_scaled

    inverse_V_ideal = 1.0_dp/V_ideal
    c1 = -inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*C_hat
    Z_largest = largest_cubic_root_for_compressibility_factor(c1, c0)
    B_scaled = inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*C_hat
    two_times_C_scaled = 2.0_dp*C_scaled
    Z_root = merge(Z_largest, nan, (Z_largest >= 0.5_dp) .and. ((.not. ((B_scaled < 0.0_dp) .and. &
        (B_scaled*B_scaled > two_times_C_scaled) .and. (-B_scaled*Z_largest < two_times_C_scaled)))))
  end function compressibility_factor_for_density

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor_for_fugacity_coefficients(V_ideal, N_2, b_mix, a_over_RT) &
      result(Z_root)
    real(dp), intent(in) :: V_ideal, N_2, b_mix, a_over_RT
    real(dp) :: Z_root
    real(dp) :: inverse_V_ideal, A_star, B_star, c0, c2, c1, Z_largest, inverse_Z_largest, root_product, &
        root_mean, root_spread, Z_smallest, ln_phi_mixture_at_Z_smallest, ln_phi_mixture_at_Z_largest

    inverse_V_ideal = 1.0_dp/V_ideal
    A_star = inverse_V_ideal*a_over_RT/N_2
    B_star = inverse_V_ideal*b_mix
    c0 = ((1.0_dp + B_star)*B_star - A_star)*B_star
    c2 = B_star - 1.0_dp
    c1 = (-2.0_dp - 3.0_dp*B_star)*B_star + A_star
    Z_largest = largest_cubic_root(c2, c1, c0)
    inverse_Z_largest = 1.0_dp/Z_largest
    root_product = -c0*inverse_Z_largest
    root_mean = 0.5_dp*(c1 - root_product)*inverse_Z_largest
    root_spread = root_mean*root_mean - root_product
    if ((root_mean > 0.0_dp) .and. (root_spread > 0.0_dp)) then
      Z_smallest = root_product/(sqrt(root_spread) + root_mean)
      ln_phi_mixture_at_Z_smallest = mixture_ln_phi(Z_smallest, V_ideal, N_2, b_mix, a_over_RT)
      ln_phi_mixture_at_Z_largest = mixture_ln_phi(Z_largest, V_ideal, N_2, b_mix, a_over_RT)
      Z_root = merge(Z_smallest, Z_largest, (Z_smallest > B_star) .and. (Z_smallest < Z_largest) .and. &
          (ln_phi_mixture_at_Z_largest - ln_phi_mixture_at_Z_smallest > 0.0_dp))
    else
      Z_root = Z_largest
    end if
  end function compressibility_factor_for_fugacity_coefficients

  ! ln phi of the mixture as a whole, at a given Z.
  pure function mixture_ln_phi(Z, V_ideal, N_2, b_mix, a_over_RT) result(ln_phi_mixture)
    real(dp), intent(in) :: Z, V_ideal, N_2, b_mix, a_over_RT
    real(dp) :: ln_phi_mixture
    real(dp) :: ln_Z, V, packing_fraction, repulsion_term, attraction_term, F

    ln_Z = log(Z)
    V = V_ideal*Z
    packing_fraction = b_mix/V
    repulsion_term = -log(1.0_dp - packing_fraction)
    attraction_term = 0.3535533905932738_dp*log((1.0_dp + 2.414213562373095_dp*packing_fraction)/(1.0_dp - &
        0.41421356237309503_dp*packing_fraction))
    F = repulsion_term*N_2 - attraction_term*a_over_RT/b_mix
    ln_phi_mixture = F/N_2 - 1.0_dp - ln_Z + Z
  end function mixture_ln_phi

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

  ! ln phi of the components, at a given Z.
  pure subroutine component_ln_phi(n, Z, V_ideal, B_hat_row, C_root, cbrt_C, ln_phi)
    integer, intent(in) :: n
    real(dp), intent(in) :: Z, V_ideal, B_hat_row(n), C_root, cbrt_C(n)
    real(dp), intent(out) :: ln_phi(n)
    integer :: i
    real(dp) :: ln_Z, V, dF_dB_hat, dF_dC_root
    real(dp), dimension(n) :: dB_hat_dy

    ln_Z = log(Z)
    V = V_ideal*Z
    dF_dB_hat = 1.0_dp/V
    dF_dC_root = 1.5_dp*dF_dB_hat*dF_dB_hat*C_root*C_root
    do i = 1, n
      dB_hat_dy(i) = 2.0_dp*B_hat_row(i)
      ln_phi(i) = dB_hat_dy(i)*dF_dB_hat - ln_Z + dF_dC_root*cbrt_C(i)
    end do
  end subroutine component_ln_phi

  ! The root Z of the equation of state, for the phase asked for.
  pure function compressibility_factor(V_ideal, N_2, B_hat, C_hat) result(Z_root)
    real(dp), intent(in) :: V_ideal, N_2, B_hat, C_hat
    real(dp) :: Z_root
    real(dp) :: inverse_N, inverse_V_ideal, c1, V_ideal_powm2, c0, Z_largest, B_scaled, C_scaled, &
        two_times_C_scaled

    inverse_N = 1.0_dp/N_2
    inverse_V_ideal = 1.0_dp/V_ideal
    c1 = -inverse_N*inverse_V_ideal*B_hat
    V_ideal_powm2 = inverse_V_ideal*inverse_V_ideal
    c0 = -V_ideal_powm2*inverse_N*C_hat
    Z_largest = largest_cubic_root_for_compressibility_factor(c1, c0)
    B_scaled = inverse_N*inverse_V_ideal*B_hat
    C_scaled = V_ideal_powm2*inverse_N*C_hat
    two_times_C_scaled = 2.0_dp*C_scaled
    Z_root = merge(Z_largest, nan, (Z_largest >= 0.5_dp) .and. ((.not. ((B_scaled < 0.0_dp) .and. &
        (B_scaled*B_scaled > two_times_C_scaled) .and. (-B_scaled*Z_largest < two_times_C_scaled)))))
  end function compressibility_factor

  ! The largest real root of Z^3 + c2 Z^2 + c1 Z + c0.
  pure function largest_cubic_root_for_compressibility_factor(c1, c0) result(Z_largest)
    real(dp), intent(in) :: c1, c0
    real(dp) :: Z_largest
    real(dp) :: q, p, discriminant, radius, depressed_root, u, Z_rough, cubic_product, dcubic_dZ, cubic

    q = 0.037037037037037035_dp - 0.5_dp*c0 - 0.16666666666666666_dp*c1
    p = 0.3333333333333333_dp*c1 - 0.1111111111111111_dp
    discriminant = q*q + p*p*p
    if (discriminant < 0.0_dp) then
      radius = sqrt(-p)
      depressed_root = 2.0_dp*radius*cos(0.3333333333333333_dp*acos(maximum(minimum(-q/(p*radius), 1.0_dp), &
          -1.0_dp)))
    else
      u = cbrt(sqrt(discriminant)*merge(-1.0_dp, 1.0_dp, q < 0.0_dp) + q)
      depressed_root = merge(0.0_dp, u - p/u, same(u, 0.0_dp))
    end if
    Z_rough = 0.3333333333333333_dp + depressed_root
    cubic_product = (Z_rough - 1.0_dp)*Z_rough
    dcubic_dZ = (2.0_dp*Z_rough - 1.0_dp)*Z_rough + cubic_product + c1
    cubic = (cubic_product + c1)*Z_rough + c0
    Z_largest = Z_rough - merge(cubic/dcubic_dZ, 0.0_dp, dcubic_dZ > 1e-08_dp)
  end function largest_cubic_root_for_compressibility_factor

  ! B and C of CO, from its reference equation.
  pure subroutine co_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, sqrt_tau, tau_pow0p25, tau_pow0p125, tau_factor_l0_d1, tau_pow0p625, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_factor_l1_d2

    Tc = 132.86_dp
    tau = Tc/T
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p125 = sqrt(tau_pow0p25)
    tau_factor_l0_d1 = 0.90554_dp*tau_pow0p25 - 2.4515_dp*tau*tau_pow0p125 + 0.53149_dp*sqrt_tau*tau
    tau_pow0p625 = sqrt_tau*tau_pow0p125
    tau_factor_l2_d1 = -0.12778_dp*tau*tau*tau*tau_pow0p625
    rho_c = 10850.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.024173_dp*tau_pow0p125*tau_pow0p25*tau
    tau_factor_l1_d2 = 0.19405_dp*tau_pow0p625
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l1_d2)
  end subroutine co_virial

  ! B and C of Ar, from its reference equation.
  pure subroutine ar_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_pow2, tau_pow2p75, tau_factor_l0_d1, tau_pow3, tau_factor_l1_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_factor_l2_d2

    Tc = 150.687_dp
    tau = Tc/T
    call ar_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow2 = tau*tau
    tau_pow2p75 = tau_pow0p75*tau_pow2
    tau_factor_l0_d1 = 0.088722304990011_dp - 0.14909014431486_dp*tau_pow2p75 - 1.682011565409_dp*tau - &
        0.1202480460094_dp*tau_pow2*tau_pow2 + 0.70514805167298_dp*tau_pow0p25
    tau_pow3 = tau*tau_pow2
    tau_factor_l1_d1 = 0.33230017695794_dp*sqrt_tau*tau_pow3 - 0.32181391750702_dp*tau_pow3
    rho_c = 13407.429658556_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.40035933626752_dp*tau_pow0p25 - 0.12164978798599_dp - &
        0.27136062699129_dp*tau_pow0p75 + 0.24211924579645_dp*tau_pow2p75
    tau_factor_l2_d2 = -0.024455169960535_dp*tau_pow3*tau_pow3*tau - 0.011397840001996_dp*tau
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
  end subroutine ar_virial

  ! The bell-shaped terms of Ar. With derivatives by delta.
  pure subroutine ar_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p14, bell2, tau_factor_gauss1_d1, tau_offset_1p17, bell3, &
        tau_offset_1p11, bell1, tau_factor_gauss1_d2

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p14 = tau - 1.14_dp
    bell2 = exp(-375.0_dp*tau_offset_1p14*tau_offset_1p14)
    tau_factor_gauss1_d1 = -0.69251908270028_dp*bell2*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p17 = tau - 1.17_dp
    bell3 = exp(-300.0_dp*tau_offset_1p17*tau_offset_1p17)
    tau_offset_1p11 = tau - 1.11_dp
    bell1 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_factor_gauss1_d2 = 1.5315490030516_dp*bell3 + 0.0058552454482774_dp*tau*tau*tau*bell1
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        1.6489228979508464e-07_dp*tau_factor_gauss1_d1
  end subroutine ar_gaussian_terms_at_zero_delta_ddelta2

  ! B and C of CH4, from its reference equation.
  pure subroutine ch4_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_factor_l0_d1, &
        tau_pow2, tau_factor_l1_d1, tau_pow4, tau_pow5, tau_factor_l2_d1, rho_c, inverse_rho_c, &
        tau_factor_l0_d2, tau_factor_l2_d2, tau_factor_l4_d2, d2alpha_r_ddelta2

    Tc = 190.564_dp
    tau = Tc/T
    call ch4_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_factor_l0_d1 = 0.04367901028_dp*sqrt_tau/tau - 1.765577859_dp*tau + 0.6709236199_dp*sqrt_tau
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.1830487909_dp - 0.4289363877_dp*tau_pow2 + 0.1511883679_dp*tau
    tau_pow4 = tau_pow2*tau_pow2
    tau_pow5 = tau*tau_pow4
    tau_factor_l2_d1 = -0.01932040831_dp*tau_pow5
    rho_c = 10139.128_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.512046722_dp*sqrt_tau*tau - 0.0004000010791_dp*sqrt_tau*tau_pow4 - &
        1.206513052_dp*tau + 0.8582330241_dp*sqrt_tau
    tau_factor_l2_d2 = -0.1105739959_dp*tau_pow5
    tau_factor_l4_d2 = -0.01159094939_dp*tau_pow5*tau_pow5
    d2alpha_r_ddelta2 = 0.13788004892_dp - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l0_d2 + &
        2.0_dp*tau_factor_l2_d2 + 2.0_dp*tau_factor_l4_d2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine ch4_virial

  ! The bell-shaped terms of CH4. With derivatives by delta.
  pure subroutine ch4_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: tau_offset_1p11, bell2, tau_pow2, tau_factor_gauss2_d0, tau_offset_1p07, bell1, &
        tau_factor_gauss1_d2, decay_gauss1

    tau_offset_1p11 = tau - 1.11_dp
    bell2 = exp(-250.0_dp*tau_offset_1p11*tau_offset_1p11)
    tau_pow2 = tau*tau
    tau_factor_gauss2_d0 = 12.71069467_dp*bell2*tau - 6.287171518_dp*bell2 - 6.423953466_dp*bell2*tau_pow2
    dgaussian_terms_ddelta = 3.398683404233271e-16_dp*tau_factor_gauss2_d0
    tau_offset_1p07 = tau - 1.07_dp
    bell1 = exp(-200.0_dp*tau_offset_1p07*tau_offset_1p07)
    tau_factor_gauss1_d2 = 9.324799946e-05_dp*bell1*tau_pow2
    decay_gauss1 = 2.061153622438558e-09_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        2.6849598893442843e-14_dp*tau_factor_gauss2_d0
  end subroutine ch4_gaussian_terms_at_zero_delta_ddelta2

  ! B and C of H2, from its reference equation.
  pure subroutine h2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, ln_tau, tau_factor_l0_d1, &
        tau_factor_l1_d1, rho_c, inverse_rho_c, tau_factor_l0_d2

    Tc = 33.145_dp
    tau = Tc/T
    call h2_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    ln_tau = log(tau)
    tau_factor_l0_d1 = 2.1101_dp*exp(0.989_dp*ln_tau) - 6.93643_dp*exp(0.6844_dp*ln_tau) + &
        4.52059_dp*exp(0.489_dp*ln_tau)
    tau_factor_l1_d1 = -0.777414_dp*exp(0.754_dp*ln_tau)*tau
    rho_c = 15508.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.732564_dp*exp(0.803_dp*ln_tau) - 1.34086_dp*exp(0.1444_dp*ln_tau)*tau
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        d2gaussian_terms_ddelta2)
  end subroutine h2_virial

  ! The bell-shaped terms of H2. With derivatives by delta.
  pure subroutine h2_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss2, tau_pow2, tau_pow4, ln_tau, tau_offset_1p3444, bell2, tau_factor_gauss2_d1, &
        decay_gauss4, tau_pow3, tau_offset_0p7204, bell4, tau_factor_gauss4_d1, decay_gauss5, &
        tau_offset_1p5445, bell5, tau_factor_gauss5_d1, tau_offset_0p7164, bell1, tau_factor_gauss1_d2, &
        decay_gauss1

    decay_gauss2 = 0.9881702245699461_dp
    tau_pow2 = tau*tau
    tau_pow4 = tau_pow2*tau_pow2
    ln_tau = log(tau)
    tau_offset_1p3444 = tau - 1.3444_dp
    bell2 = exp(-0.2245_dp*tau_offset_1p3444*tau_offset_1p3444)
    tau_factor_gauss2_d1 = 0.0226312_dp*tau_pow4*tau*exp(0.646_dp*ln_tau)*bell2
    decay_gauss4 = 0.32467084320803385_dp
    tau_pow3 = tau_pow2*tau
    tau_offset_0p7204 = tau - 0.7204_dp
    bell4 = exp(-0.2785_dp*tau_offset_0p7204*tau_offset_0p7204)
    tau_factor_gauss4_d1 = -0.0231752_dp*tau_pow3*tau_pow3*tau*exp(0.249_dp*ln_tau)*bell4
    decay_gauss5 = 0.011808612887993696_dp
    tau_offset_1p5445 = tau - 1.5445_dp
    bell5 = exp(-0.3967_dp*tau_offset_1p5445*tau_offset_1p5445)
    tau_factor_gauss5_d1 = 0.0557346_dp*exp(0.986_dp*ln_tau)*tau_pow2*bell5
    dgaussian_terms_ddelta = decay_gauss2*tau_factor_gauss2_d1 + decay_gauss4*tau_factor_gauss4_d1 + &
        decay_gauss5*tau_factor_gauss5_d1
    tau_offset_0p7164 = tau - 0.7164_dp
    bell1 = exp(-0.171_dp*tau_offset_0p7164*tau_offset_0p7164)
    tau_factor_gauss1_d2 = -0.0211716_dp*exp(0.187_dp*ln_tau)*tau_pow4*bell1
    decay_gauss1 = 0.02189185432455927_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1 + &
        0.30152630964437505_dp*tau_factor_gauss2_d1 + 2.180515356652612_dp*tau_factor_gauss4_d1 + &
        0.12615537917636702_dp*tau_factor_gauss5_d1
  end subroutine h2_gaussian_terms_at_zero_delta_ddelta2

  ! B and C of O2, from its reference equation.
  pure subroutine o2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, sqrt_tau, tau_pow1p5, tau_pow2, tau_factor_l0_d1, tau_pow5, tau_pow3, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_factor_l2_d2, tau_pow11, &
        tau_factor_l4_d2

    Tc = 154.581_dp
    tau = Tc/T
    sqrt_tau = sqrt(tau)
    tau_pow1p5 = sqrt_tau*tau
    tau_pow2 = tau*tau
    tau_factor_l0_d1 = 0.3983768749_dp - 1.846157454_dp*tau_pow1p5 + 0.4183473197_dp*sqrt_tau*tau_pow2
    tau_pow5 = tau_pow2*tau_pow2*tau
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d1 = 0.08735941958_dp*tau_pow3*tau_pow3 - 0.2127082589_dp*tau_pow5
    rho_c = 13630.0_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (tau_factor_l0_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.03017891294_dp*tau_pow2 + 0.02370620711_dp*sqrt_tau/tau + 0.09771730573_dp*tau_pow1p5
    tau_factor_l2_d2 = 0.127550919_dp*sqrt_tau*tau_pow3 - 0.09067701064_dp*sqrt_tau*tau_pow5
    tau_pow11 = tau_pow5*tau_pow5*tau
    tau_factor_l4_d2 = -2.626173276e-05_dp*tau_pow11*tau_pow11
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 + 2.0_dp*tau_factor_l2_d2 + &
        2.0_dp*tau_factor_l4_d2)
  end subroutine o2_virial

  ! B and C of N2, from its reference equation.
  pure subroutine n2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_pow0p875, tau_factor_l0_d1, tau_pow2, tau_factor_l1_d1, tau_factor_l2_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_pow3, tau_factor_l2_d2

    Tc = 126.192_dp
    tau = Tc/T
    call n2_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_pow0p875 = sqrt(tau_pow0p25)*tau_pow0p75
    tau_factor_l0_d1 = 0.924803575275_dp*tau_pow0p25 - 0.492448489428_dp*tau_pow0p875
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = 0.564857472498_dp*sqrt_tau - 0.481395031883_dp*tau_pow2 - 1.61720005987_dp*tau_pow0p75
    tau_factor_l2_d1 = -0.0435762336045_dp*tau_pow2*tau_pow2
    rho_c = 11183.9_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.661883336938_dp*sqrt_tau - 1.92902649201_dp*tau_pow0p875
    tau_pow3 = tau*tau_pow2
    tau_factor_l2_d2 = -0.0723174889316_dp*tau_pow3*tau_pow3
    C = inverse_rho_c*inverse_rho_c*(2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2)
  end subroutine n2_virial

  ! The bell-shaped terms of N2. With derivatives by delta.
  pure subroutine n2_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, tau_offset_1p16, bell1, tau_factor_gauss1_d1, tau_offset_1p25, bell4, &
        tau_factor_gauss4_d2, decay_gauss4

    decay_gauss1 = 2.061153622438558e-09_dp
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d1 = 19.6688194015_dp*bell1 - 20.911560073_dp*bell1*tau
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1
    tau_offset_1p25 = tau - 1.25_dp
    bell4 = exp(-275.0_dp*tau_offset_1p25*tau_offset_1p25)
    tau_factor_gauss4_d2 = 2627.67566274_dp*tau*tau*tau*bell4
    decay_gauss4 = 1.3887943864964021e-11_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss4_d2*decay_gauss4 + &
        1.6489228979508464e-07_dp*tau_factor_gauss1_d1
  end subroutine n2_gaussian_terms_at_zero_delta_ddelta2

  ! B and C of D2O, from its reference equation.
  pure subroutine d2o_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2, ln_tau, tau_factor_l0_d1, &
        tau_pow2, tau_factor_l1_d1, tau_pow4, tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, &
        tau_factor_l1_d2, tau_factor_l2_d2, d2alpha_r_ddelta2

    Tc = 643.847_dp
    tau = Tc/T
    call d2o_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, d2gaussian_terms_ddelta2)
    ln_tau = log(tau)
    tau_factor_l0_d1 = 2.9695687_dp*exp(0.6555_dp*ln_tau) - 3.7900454_dp*exp(0.9369_dp*ln_tau)
    tau_pow2 = tau*tau
    tau_factor_l1_d1 = -0.12520357_dp*tau*tau_pow2*exp(0.9515_dp*ln_tau)
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l2_d1 = -0.69183515_dp*exp(0.366_dp*ln_tau)*tau_pow2 - 5.553915_dp*exp(0.6_dp*ln_tau)*tau_pow4
    rho_c = 17775.55_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dgaussian_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.9410896_dp*exp(0.561_dp*ln_tau) - 0.92246625_dp*exp(0.7017_dp*ln_tau)
    tau_factor_l1_d2 = -0.035947024_dp*exp(0.2_dp*ln_tau)
    tau_factor_l2_d2 = -9.3617287_dp*tau*tau_pow4*exp(0.4644_dp*ln_tau)
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine d2o_virial

  ! The bell-shaped terms of D2O. With derivatives by delta.
  pure subroutine d2o_gaussian_terms_at_zero_delta_ddelta2(tau, dgaussian_terms_ddelta, &
      d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dgaussian_terms_ddelta, d2gaussian_terms_ddelta2
    real(dp) :: decay_gauss1, ln_tau, tau_pow2, tau_pow3, tau_offset_1p5414, bell1, tau_factor_gauss1_d1, &
        decay_gauss10, tau_offset_2p5617, bell10, tau_factor_gauss10_d1, decay_gauss11, tau_offset_1p0491, &
        bell11, tau_factor_gauss11_d1, decay_gauss12, tau_pow4, tau_offset_1p0486, bell12, &
        tau_factor_gauss12_d1, decay_gauss3, tau_offset_1p7385, bell3, tau_factor_gauss3_d1, decay_gauss5, &
        tau_offset_2p7242, bell5, tau_factor_gauss5_d1, decay_gauss6, tau_offset_3p5321, bell6, &
        tau_factor_gauss6_d1, tau_offset_2p4552, bell7, tau_factor_gauss7_d2, decay_gauss7, &
        tau_offset_0p8319, bell8, tau_factor_gauss8_d2, decay_gauss8, tau_offset_1p35, bell9, &
        tau_factor_gauss9_d2, decay_gauss9

    decay_gauss1 = 0.12310449641126434_dp
    ln_tau = log(tau)
    tau_pow2 = tau*tau
    tau_pow3 = tau_pow2*tau
    tau_offset_1p5414 = tau - 1.5414_dp
    bell1 = exp(-0.42_dp*tau_offset_1p5414*tau_offset_1p5414)
    tau_factor_gauss1_d1 = -0.04561106_dp*exp(0.4553_dp*ln_tau)*tau_pow3*bell1
    decay_gauss10 = 0.32013822594641167_dp
    tau_offset_2p5617 = tau - 2.5617_dp
    bell10 = exp(-0.9465_dp*tau_offset_2p5617*tau_offset_2p5617)
    tau_factor_gauss10_d1 = 5.19652_dp*exp(0.62_dp*ln_tau)*tau_pow2*bell10
    decay_gauss11 = 4.722467324374456e-08_dp
    tau_offset_1p0491 = tau - 1.0491_dp
    bell11 = exp(-1177.0_dp*tau_offset_1p0491*tau_offset_1p0491)
    tau_factor_gauss11_d1 = 0.4210974_dp*exp(0.9_dp*ln_tau)*tau*bell11
    decay_gauss12 = 5.0067593517113596e-08_dp
    tau_pow4 = tau_pow2*tau_pow2
    tau_offset_1p0486 = tau - 1.0486_dp
    bell12 = exp(-1167.0_dp*tau_offset_1p0486*tau_offset_1p0486)
    tau_factor_gauss12_d1 = -0.3919211_dp*exp(0.32_dp*ln_tau)*tau_pow4*bell12
    decay_gauss3 = 0.5972658518412562_dp
    tau_offset_1p7385 = tau - 1.7385_dp
    bell3 = exp(-1.2888_dp*tau_offset_1p7385*tau_offset_1p7385)
    tau_factor_gauss3_d1 = 8.6000607_dp*exp(0.5745_dp*ln_tau)*tau*bell3
    decay_gauss5 = 0.5445643682014434_dp
    tau_offset_2p7242 = tau - 2.7242_dp
    bell5 = exp(-0.3673_dp*tau_offset_2p7242*tau_offset_2p7242)
    tau_factor_gauss5_d1 = 16.44769_dp*exp(0.8106_dp*ln_tau)*tau_pow3*bell5
    decay_gauss6 = 0.2953432091040552_dp
    tau_offset_3p5321 = tau - 3.5321_dp
    bell6 = exp(-0.9504_dp*tau_offset_3p5321*tau_offset_3p5321)
    tau_factor_gauss6_d1 = 2.7039336_dp*exp(0.895_dp*ln_tau)*tau_pow4*bell6
    dgaussian_terms_ddelta = decay_gauss1*tau_factor_gauss1_d1 + decay_gauss10*tau_factor_gauss10_d1 + &
        decay_gauss11*tau_factor_gauss11_d1 + decay_gauss12*tau_factor_gauss12_d1 + &
        decay_gauss3*tau_factor_gauss3_d1 + decay_gauss5*tau_factor_gauss5_d1 + &
        decay_gauss6*tau_factor_gauss6_d1
    tau_offset_2p4552 = tau - 2.4552_dp
    bell7 = exp(-7.8318_dp*tau_offset_2p4552*tau_offset_2p4552)
    tau_factor_gauss7_d2 = 37.563747_dp*exp(0.43_dp*ln_tau)*tau*bell7
    decay_gauss7 = 0.01370759506324127_dp
    tau_offset_0p8319 = tau - 0.8319_dp
    bell8 = exp(-3.3281_dp*tau_offset_0p8319*tau_offset_0p8319)
    tau_factor_gauss8_d2 = -1.7760776_dp*exp(0.587_dp*ln_tau)*tau*bell8
    decay_gauss8 = 0.9678723525463385_dp
    tau_offset_1p35 = tau - 1.35_dp
    bell9 = exp(-7.1753_dp*tau_offset_1p35*tau_offset_1p35)
    tau_factor_gauss9_d2 = 2.2092464_dp*exp(0.79_dp*ln_tau)*tau_pow3*bell9
    decay_gauss9 = 0.644866547566124_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss7_d2*decay_gauss7 + &
        2.0_dp*tau_factor_gauss8_d2*decay_gauss8 + 2.0_dp*tau_factor_gauss9_d2*decay_gauss9 + &
        1.5174540338621185_dp*tau_factor_gauss6_d1 + 3.358357023066127e-06_dp*tau_factor_gauss11_d1 + &
        1.9425937572546426_dp*tau_factor_gauss5_d1 + 2.1218446345473505_dp*tau_factor_gauss3_d1 + &
        1.5063026508584576_dp*tau_factor_gauss10_d1 + 0.5526864115268755_dp*tau_factor_gauss1_d1 + &
        3.548564702943277e-06_dp*tau_factor_gauss12_d1
  end subroutine d2o_gaussian_terms_at_zero_delta_ddelta2

  ! B and C of H2O, from its reference equation.
  pure subroutine h2o_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dcritical_terms_ddelta, d2critical_terms_ddelta2, sqrt_tau, tau_pow0p25, &
        tau_pow0p75, tau_factor_l0_d1, tau_pow2, tau_pow3, tau_pow6, tau_pow4, tau_factor_l1_d1, &
        tau_factor_l2_d1, rho_c, inverse_rho_c, tau_factor_l0_d2, tau_pow5, tau_factor_l1_d2, &
        tau_factor_l2_d2, d2alpha_r_ddelta2

    Tc = 647.096_dp
    tau = Tc/T
    call h2o_critical_terms_at_zero_delta_ddelta2(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    sqrt_tau = sqrt(tau)
    tau_pow0p25 = sqrt(sqrt_tau)
    tau_pow0p75 = sqrt_tau*tau_pow0p25
    tau_factor_l0_d1 = 0.012533547935523_dp*sqrt_tau/tau - 8.7803203303561_dp*tau + &
        7.8957634722828_dp*sqrt(tau_pow0p25)*tau_pow0p75
    tau_pow2 = tau*tau
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_pow4 = tau_pow2*tau_pow2
    tau_factor_l1_d1 = 0.20433810950965_dp*tau_pow6 - 6.6212605039687e-05_dp*tau_pow6*tau_pow6 - &
        0.66856572307965_dp*tau_pow4
    tau_factor_l2_d1 = -0.10793600908932_dp*tau*tau_pow6
    rho_c = 17873.727995609_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.31802509345418_dp*sqrt_tau - 0.26145533859358_dp*tau_pow0p75
    tau_pow5 = tau*tau_pow4
    tau_factor_l1_d2 = -0.25709043003438_dp*tau_pow5 - 0.19232721156002_dp*tau
    tau_factor_l2_d2 = 0.017611491008752_dp*tau - 0.40247669763528_dp*tau_pow5*tau_pow5 + &
        0.22132295167546_dp*tau_pow4*tau_pow4*tau
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l2_d2 + d2critical_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine h2o_virial

  ! The non-analytic terms of H2O, for the critical region. With derivatives by delta.
  pure subroutine h2o_critical_terms_at_zero_delta_ddelta2(tau, dcritical_terms_ddelta, &
      d2critical_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, Delta1, ln_Delta1, Delta1_pow0p85, decay1, &
        dcritical_term1_ddelta, psi_tau1, Delta1_pow0p95, decay2, dcritical_term2_ddelta, psi_tau2, &
        inverse_Delta1, dDelta1_ddelta, d2critical_term1_ddelta2, d2critical_term2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (700.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.32_dp
      Delta1 = 0.2_dp + theta1*theta1
      ln_Delta1 = log(Delta1)
      Delta1_pow0p85 = exp(0.85_dp*ln_Delta1)
      decay1 = 6.914400106940203e-13_dp
      dcritical_term1_ddelta = Delta1_pow0p85*decay1
      psi_tau1 = exp(-700.0_dp*tau_offset_pow2)
      Delta1_pow0p95 = exp(0.95_dp*ln_Delta1)
      decay2 = 1.2664165549094176e-14_dp
      dcritical_term2_ddelta = Delta1_pow0p95*decay2
      psi_tau2 = exp(-800.0_dp*tau_offset_pow2)
      inverse_Delta1 = 1.0_dp/Delta1
      dDelta1_ddelta = -1.4_dp - 2.1333333333333333_dp*theta1
      d2critical_term1_ddelta2 = 7.744128119773028e-11_dp*Delta1_pow0p85 + &
          1.7_dp*Delta1_pow0p85*inverse_Delta1*dDelta1_ddelta*decay1
      d2critical_term2_ddelta2 = 1.6210131902840545e-12_dp*Delta1_pow0p95 + &
          1.9_dp*Delta1_pow0p95*inverse_Delta1*dDelta1_ddelta*decay2
      dcritical_terms_ddelta = 0.31806110878444_dp*dcritical_term2_ddelta*psi_tau2 - &
          0.14874640856724_dp*dcritical_term1_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.31806110878444_dp*d2critical_term2_ddelta2*psi_tau2 - &
          0.14874640856724_dp*d2critical_term1_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
  end subroutine h2o_critical_terms_at_zero_delta_ddelta2

  ! B and C of CO2, from its reference equation.
  pure subroutine co2_virial(T, B, C)
    real(dp), intent(in) :: T
    real(dp), intent(out) :: B, C
    real(dp) :: Tc, tau, dcritical_terms_ddelta, d2critical_terms_ddelta2, tau_pow2, sqrt_tau, tau_pow0p75, &
        tau_factor_l0_d1, tau_pow1p5, tau_factor_l1_d1, tau_pow3, tau_pow6, tau_factor_l2_d1, rho_c, &
        inverse_rho_c, tau_factor_l0_d2, tau_factor_l1_d2, tau_factor_l3_d2, d2gaussian_terms_ddelta2, &
        d2alpha_r_ddelta2

    Tc = 304.1282_dp
    tau = Tc/T
    call co2_critical_terms_at_zero_delta_ddelta2(tau, dcritical_terms_ddelta, d2critical_terms_ddelta2)
    tau_pow2 = tau*tau
    sqrt_tau = sqrt(tau)
    tau_pow0p75 = sqrt(sqrt_tau)*sqrt_tau
    tau_factor_l0_d1 = 0.388568232032_dp - 0.767531995925_dp*tau_pow2 - 5.5867188535_dp*tau + &
        2.93854759427_dp*tau_pow0p75
    tau_pow1p5 = sqrt_tau*tau
    tau_factor_l1_d1 = 2.16589615432_dp*tau_pow1p5
    tau_pow3 = tau*tau_pow2
    tau_pow6 = tau_pow3*tau_pow3
    tau_factor_l2_d1 = -0.370556852701_dp*tau_pow3 - 0.0167758797004_dp*tau_pow6
    rho_c = 10624.9063_dp
    inverse_rho_c = 1.0_dp/rho_c
    B = (dcritical_terms_ddelta + tau_factor_l0_d1 + tau_factor_l1_d1 + tau_factor_l2_d1)*inverse_rho_c
    tau_factor_l0_d2 = 0.317290055804_dp*tau_pow0p75 + 0.548033158978_dp*tau_pow2
    tau_factor_l1_d2 = 1.58417351097_dp*tau_pow1p5
    tau_factor_l3_d2 = -0.0218101212895_dp*tau*tau_pow6
    d2gaussian_terms_ddelta2 = co2_gaussian_terms_at_zero_delta_ddelta2(tau)
    d2alpha_r_ddelta2 = 2.0_dp*tau_factor_l0_d2 - 2.0_dp*tau_factor_l1_d1 + 2.0_dp*tau_factor_l1_d2 + &
        2.0_dp*tau_factor_l3_d2 + d2critical_terms_ddelta2 + d2gaussian_terms_ddelta2
    C = inverse_rho_c*inverse_rho_c*d2alpha_r_ddelta2
  end subroutine co2_virial

  ! The bell-shaped terms of CO2. With derivatives by delta.
  pure function co2_gaussian_terms_at_zero_delta_ddelta2(tau) result(d2gaussian_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp) :: d2gaussian_terms_ddelta2
    real(dp) :: tau_offset_1p19, bell2, tau_offset_1p16, bell1, tau_factor_gauss1_d2, decay_gauss1

    tau_offset_1p19 = tau - 1.19_dp
    bell2 = exp(-300.0_dp*tau_offset_1p19*tau_offset_1p19)
    tau_offset_1p16 = tau - 1.16_dp
    bell1 = exp(-325.0_dp*tau_offset_1p16*tau_offset_1p16)
    tau_factor_gauss1_d2 = 26641.5691493_dp*bell2 - 213.654886883_dp*bell1*tau - 24027.2122046_dp*bell2*tau
    decay_gauss1 = 1.3887943864964021e-11_dp
    d2gaussian_terms_ddelta2 = 2.0_dp*tau_factor_gauss1_d2*decay_gauss1
  end function co2_gaussian_terms_at_zero_delta_ddelta2

  ! The non-analytic terms of CO2, for the critical region. With derivatives by delta.
  pure subroutine co2_critical_terms_at_zero_delta_ddelta2(tau, dcritical_terms_ddelta, &
      d2critical_terms_ddelta2)
    real(dp), intent(in) :: tau
    real(dp), intent(out) :: dcritical_terms_ddelta, d2critical_terms_ddelta2
    real(dp) :: tau_offset, tau_offset_pow2, theta1, theta1_pow2, Delta1, sqrt_Delta1, Delta1_pow0p25, &
        Delta1_pow0p875, decay1, dcritical_term1_ddelta, psi_tau1, Delta3, sqrt_Delta3, Delta3_pow0p25, &
        Delta3_pow0p875, decay3, dcritical_term3_ddelta, Delta1_pow0p925, dcritical_term2_ddelta, &
        d2psi_delta1_ddelta2, inverse_Delta1, Delta1_product, dDelta1_ddelta, d2critical_term1_ddelta2, &
        d2critical_term3_ddelta2, d2critical_term2_ddelta2

    tau_offset = tau - 1.0_dp
    tau_offset_pow2 = tau_offset*tau_offset
    if (275.0_dp*tau_offset_pow2 < 70.0_dp) then
      theta1 = 1.0_dp - tau + 0.7_dp
      theta1_pow2 = theta1*theta1
      Delta1 = 0.3_dp + theta1_pow2
      sqrt_Delta1 = sqrt(Delta1)
      Delta1_pow0p25 = sqrt(sqrt_Delta1)
      Delta1_pow0p875 = sqrt(Delta1_pow0p25)*Delta1_pow0p25*sqrt_Delta1
      decay1 = 4.5399929762484854e-05_dp
      dcritical_term1_ddelta = Delta1_pow0p875*decay1
      psi_tau1 = exp(-275.0_dp*tau_offset_pow2)
      Delta3 = 1.0_dp + theta1_pow2
      sqrt_Delta3 = sqrt(Delta3)
      Delta3_pow0p25 = sqrt(sqrt_Delta3)
      Delta3_pow0p875 = sqrt(Delta3_pow0p25)*Delta3_pow0p25*sqrt_Delta3
      decay3 = 3.726653172078671e-06_dp
      dcritical_term3_ddelta = Delta3_pow0p875*decay3
      Delta1_pow0p925 = exp(0.925_dp*log(Delta1))
      dcritical_term2_ddelta = Delta1_pow0p925*decay1
      d2psi_delta1_ddelta2 = 0.001815997190499394_dp
      inverse_Delta1 = 1.0_dp/Delta1
      Delta1_product = -4.666666666666667_dp*theta1
      dDelta1_ddelta = Delta1_product - 2.1_dp
      d2critical_term1_ddelta2 = Delta1_pow0p875*d2psi_delta1_ddelta2 + &
          1.75_dp*Delta1_pow0p875*inverse_Delta1*dDelta1_ddelta*decay1
      d2critical_term3_ddelta2 = 0.00018633265860393356_dp*Delta3_pow0p875 + &
          1.75_dp*Delta3_pow0p875*(Delta1_product - 6.0_dp)*decay3/Delta3
      d2critical_term2_ddelta2 = Delta1_pow0p925*d2psi_delta1_ddelta2 + &
          1.85_dp*Delta1_pow0p925*inverse_Delta1*dDelta1_ddelta*decay1
      dcritical_terms_ddelta = 0.0550686686128_dp*dcritical_term3_ddelta*psi_tau1 - &
          0.666422765408_dp*dcritical_term1_ddelta*psi_tau1 + &
          0.726086323499_dp*dcritical_term2_ddelta*psi_tau1
      d2critical_terms_ddelta2 = 0.0550686686128_dp*d2critical_term3_ddelta2*psi_tau1 - &
          0.666422765408_dp*d2critical_term1_ddelta2*psi_tau1 + &
          0.726086323499_dp*d2critical_term2_ddelta2*psi_tau1
    else
      dcritical_terms_ddelta = 0.0_dp
      d2critical_terms_ddelta2 = 0.0_dp
    end if
  end subroutine co2_critical_terms_at_zero_delta_ddelta2

  ! The second virial coefficient of CH4 with water.
  pure function ch4_water_virial(T) result(B12_CH4)
    real(dp), intent(in) :: T
    real(dp) :: B12_CH4
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, ln_T_hundreds

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = log(T_hundreds)
    B12_CH4 = 0.00010922_dp*exp(0.8_dp*ln_T_hundreds)*inverse_T_hundreds - &
        0.00029763_dp*T_hundreds_powm2*inverse_T_hundreds - 0.00023586_dp*T_hundreds_powm2 - &
        0.00020252_dp*exp(0.4_dp*ln_T_hundreds)*inverse_T_hundreds
  end function ch4_water_virial

  ! The second virial coefficient of H2 with water.
  pure function h2_water_virial(T) result(B12_H2)
    real(dp), intent(in) :: T
    real(dp) :: B12_H2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, ln_T_hundreds, T_hundreds_pow0p79

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    ln_T_hundreds = log(T_hundreds)
    T_hundreds_pow0p79 = exp(0.79_dp*ln_T_hundreds)
    B12_H2 = 0.00028542_dp*T_hundreds_powm2*inverse_T_hundreds*exp(0.74_dp*ln_T_hundreds) - &
        0.00025041_dp*sqrt(T_hundreds)*T_hundreds_powm2 - 0.00018678_dp*T_hundreds_powm2*T_hundreds_powm2* &
        T_hundreds_pow0p79 + 3.3047e-05_dp*T_hundreds_pow0p79*inverse_T_hundreds
  end function h2_water_virial

  ! The second virial coefficient of N2 with water.
  pure function n2_water_virial(T) result(B12_N2)
    real(dp), intent(in) :: T
    real(dp) :: B12_N2
    real(dp) :: T_hundreds, ln_T_hundreds, inverse_T_hundreds, T_hundreds_powm2

    T_hundreds = 0.01_dp*T
    ln_T_hundreds = log(T_hundreds)
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    B12_N2 = 0.000156679_dp*exp(0.67_dp*ln_T_hundreds)*inverse_T_hundreds - 0.000183541_dp*exp(0.43_dp* &
        ln_T_hundreds)*inverse_T_hundreds - 0.000154815_dp*T_hundreds_powm2*T_hundreds_powm2*exp(0.34_dp* &
        ln_T_hundreds) - 0.00019433_dp*exp(0.53_dp*ln_T_hundreds)*T_hundreds_powm2
  end function n2_water_virial

  ! The second virial coefficient of CO2 with water.
  pure function co2_water_virial(T) result(B12_CO2)
    real(dp), intent(in) :: T
    real(dp) :: B12_CO2
    real(dp) :: T_hundreds, inverse_T_hundreds, T_hundreds_powm2, T_hundreds_powm5, sqrt_T_hundreds, &
        T_hundreds_powm3

    T_hundreds = 0.01_dp*T
    inverse_T_hundreds = 1.0_dp/T_hundreds
    T_hundreds_powm2 = inverse_T_hundreds*inverse_T_hundreds
    T_hundreds_powm5 = T_hundreds_powm2*T_hundreds_powm2*inverse_T_hundreds
    sqrt_T_hundreds = sqrt(T_hundreds)
    T_hundreds_powm3 = T_hundreds_powm2*inverse_T_hundreds
    B12_CO2 = 1.521e-05_dp - 0.00053454_dp*inverse_T_hundreds - 0.039482_dp*T_hundreds_powm5*T_hundreds_powm5* &
        inverse_T_hundreds*sqrt_T_hundreds - 0.013017_dp*T_hundreds_powm3*T_hundreds_powm3 - &
        0.0022346_dp*T_hundreds_powm3 + 0.00014972_dp*inverse_T_hundreds*sqrt_T_hundreds
  end function co2_water_virial
end module gassol_virial
