! Generated from derivations/henry/impure_co2.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py impure_co2
! Bubble pressure and vapour composition of liquid CO2 with dilute impurities.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_impure_co2
  use gassol_internal
  implicit none
  private
  public :: impure_co2_bubble_point


contains

  ! The pressure at which the liquid starts to boil, and each impurity's share of the first bubble.
  ! Range: up to 10 % of impurities to 285 K, and 5 % to 298.15 K
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 7 and 15
  pure subroutine impure_co2_bubble_point(x, K, T, P_bubble_out, y_out, status)
    ! x [1]: mole fraction of the impurity in the liquid; one a component
    real(dp), intent(in) :: x(:)
    ! K [1]: its distribution coefficient y/x at infinite dilution; one a component
    real(dp), intent(in) :: K(:)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_bubble_out  ! Pa
    real(dp), intent(out), optional :: y_out(:)  ! 1
    integer, intent(out) :: status
    integer :: n, i
    real(dp) :: rho_c, Tc, inverse_Tc, t_2, ln_t, t_pow0p34, sqrt_t, t_pow0p3333, t_pow0p6667, t_pow2, &
        t_pow4, t_pow4p667, t_pow2p333, rho_vapor, t_pow1p667, t_pow0p1667, t_pow0p8333, t_pow1p833, &
        density_excess, rho_liquid, expansion, R, volatility, Pc, Tr, t_pow1p5, wagner_sum, ln_Pr_sat, P_sat, &
        P_bubble_2, P_bubble, in_range
    real(dp), dimension(size(x)) :: y_2, y

    n = size(x)
    if (n < 1 .or. any(shape(K) /= n)) then
      if (present(P_bubble_out)) P_bubble_out = nan
      if (present(y_out)) y_out = nan
      status = GASSOL_BAD_SPECIES
      return
    end if
    rho_c = 10624.906270876032_dp
    Tc = 304.1282_dp
    inverse_Tc = 1.0_dp/Tc
    t_2 = (Tc - T)*inverse_Tc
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
    t_pow1p667 = t_2*t_pow0p6667
    t_pow0p1667 = sqrt(t_pow0p3333)
    t_pow0p8333 = t_pow0p1667*t_pow0p6667
    t_pow1p833 = t_2*t_pow0p8333
    density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt_t + &
        0.39245142_dp*t_pow1p833) - 1.0_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
    expansion = 1.0_dp/rho_vapor - 1.0_dp/rho_liquid
    R = 8.31446261815324_dp
    volatility = 0.0_dp
    do i = 1, n
      volatility = volatility + ((K(i) - 1.0_dp)*x(i))
    end do
    Pc = 7377300.0_dp
    Tr = inverse_Tc*T
    t_pow1p5 = sqrt_t*t_2
    wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    ln_Pr_sat = wagner_sum/Tr
    P_sat = Pc*exp(ln_Pr_sat)
    P_bubble_2 = R*volatility*T/expansion + P_sat
    do i = 1, n
      y_2(i) = P_sat*K(i)*x(i)/P_bubble_2
    end do
    P_bubble = P_bubble_2
    in_range = 1.0_dp
    do i = 1, n
      y(i) = y_2(i)
    end do

    if (present(P_bubble_out)) P_bubble_out = P_bubble
    if (present(y_out)) y_out = y
    status = merge(GASSOL_NOT_CONVERGED, GASSOL_OK, missing(P_bubble))
    if (in_range < 1.0_dp .or. any(missing(x)) .or. any(missing(K)) .or. .not. T > 0.0_dp) status = &
        GASSOL_OUT_OF_RANGE
  end subroutine impure_co2_bubble_point
end module gassol_impure_co2
