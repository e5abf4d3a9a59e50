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
  ! Range: impurities that add up to 0.02 up to 298.15 K, 0.05 up to 285 K and 0.1 from 240 to 270 K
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
    real(dp) :: kept
    integer :: n, i
    real(dp) :: rho_vapor, rho_liquid, expansion, R, volatility, P_sat, P_bubble, impurities, outside, refused
    real(dp), dimension(size(x)) :: y
    n = size(x)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(K) /= n) .or. too_short(y_out, n)) then
      status = GASSOL_BAD_SPECIES
    else if (any(x < 0.0_dp .or. infinite(x)) .or. any(K <= 0.0_dp .or. infinite(K)) .or. T <= 0.0_dp .or. &
        infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_bubble_out)) P_bubble_out = nan
      if (present(y_out)) y_out = nan
      return
    end if
    rho_vapor = saturated_co2_vapor(T)
    rho_liquid = saturated_liquid_co2(T)
    expansion = 1.0_dp/rho_vapor - 1.0_dp/rho_liquid
    R = 8.31446261815324_dp
    volatility = 0.0_dp
    do i = 1, n
      volatility = volatility + ((K(i) - 1.0_dp)*x(i))
    end do
    P_sat = saturation_pressure_co2(T)
    P_bubble = R*volatility*T/expansion + P_sat
    do i = 1, n
      y(i) = P_sat*K(i)*x(i)/P_bubble
    end do
    impurities = 0.0_dp
    do i = 1, n
      impurities = impurities + (x(i))
    end do
    outside = merge(1.0_dp, 0.0_dp, (T > 298.15_dp) .or. (T < 216.592_dp) .or. ((impurities > 0.020000002_dp) &
        .and. ((216.592_dp > T) .or. (impurities > 0.050000005_dp) .or. (285.0_dp < T)) .and. ((240.0_dp > T) &
        .or. (impurities > 0.10000001_dp) .or. (270.0_dp < T))))
    refused = merge(1.0_dp, 0.0_dp, (impurities >= 1.0_dp) .or. (T > 304.1282_dp))
    if (missing(P_bubble)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. any(missing(x)) .or. any(missing(K)) .or. missing(T) .or. &
        infinite(P_bubble)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_bubble_out)) P_bubble_out = kept*P_bubble
    if (present(y_out)) y_out(:n) = kept*y
  end subroutine impure_co2_bubble_point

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

  ! The saturated liquid's molar density.
  pure function saturated_liquid_co2(T) result(rho_liquid)
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, density_excess, rho_c

    Tc = 304.1282_dp
    t_2 = (Tc - T)/Tc
    ln_t = log(t_2)
    t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    density_excess = exp(1.9245108_dp*exp(0.34_dp*ln_t) - 0.32731127_dp*t_2*t_pow0p6667 - &
        0.62385555_dp*sqrt(t_2) + 0.39245142_dp*sqrt(t_pow0p3333)*t_pow0p6667*t_2) - 1.0_dp
    rho_c = 10624.906270876032_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid_co2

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
end module gassol_impure_co2
