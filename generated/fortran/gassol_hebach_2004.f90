! Generated from derivations/waters/hebach_2004.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py hebach_2004
! The density of water saturated with CO2.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_hebach_2004
  use gassol_internal
  implicit none
  private
  public :: hebach_2004_saturated_water


contains

  ! The density of CO2-saturated water, and its expansivity and compressibility at saturation.
  ! Range: 283 to 333 K, 1 to 30 MPa
  ! Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4
  elemental subroutine hebach_2004_saturated_water(T, P, co2_density, density_out, expansivity_out, &
      compressibility_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! co2_density [kg/m3]: the density of pure CO2 at T and P
    real(dp), intent(in) :: co2_density
    real(dp), intent(out), optional :: density_out  ! kg/m3
    real(dp), intent(out), optional :: expansivity_out  ! 1/K
    real(dp), intent(out), optional :: compressibility_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: p_2, p_pow2, T_pow2, eq3, eq4, density, deq4_dT, inverse_density, expansivity, deq4_dP, &
        compressibility, outside
    status = GASSOL_OK
    if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. co2_density < 0.0_dp .or. &
        infinite(co2_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      if (present(expansivity_out)) expansivity_out = nan
      if (present(compressibility_out)) compressibility_out = nan
      return
    end if
    p_2 = 1e-06_dp*P
    p_pow2 = p_2*p_2
    T_pow2 = T*T
    eq3 = 949.7109_dp - 0.00097_dp*p_pow2 - 0.00228_dp*T_pow2 + 0.559684_dp*p_2 + 0.883148_dp*T
    eq4 = 805.1653_dp - 1.45073_dp*p_pow2 - 0.00313_dp*T_pow2 + 6.27e-05_dp*p_2*p_pow2 + 1.573145_dp*T + &
        44.12685_dp*p_2 - 0.19658_dp*p_2*T + 0.000209_dp*T_pow2*p_2 + 0.004204_dp*p_pow2*T
    density = merge(eq3, eq4, co2_density > 468.0_dp)
    deq4_dT = 1.573145_dp - 0.19658_dp*p_2 - 0.00626_dp*T + 0.004204_dp*p_pow2 + 0.000418_dp*p_2*T
    inverse_density = 1.0_dp/density
    expansivity = -merge((0.883148_dp - 0.00456_dp*T), deq4_dT, co2_density > 468.0_dp)*inverse_density
    deq4_dP = 4.412685e-05_dp - 2.90146e-06_dp*p_2 - 1.9658e-07_dp*T + 2.09e-10_dp*T_pow2 + &
        1.881e-10_dp*p_pow2 + 8.408e-09_dp*p_2*T
    compressibility = merge((5.59684e-07_dp - 1.94e-09_dp*p_2), deq4_dP, co2_density > &
        468.0_dp)*inverse_density
    outside = merge(1.0_dp, 0.0_dp, (P > 30700000.0_dp) .or. (T > 333.3_dp) .or. (P < 1000000.0_dp) .or. (T < &
        283.0_dp))
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. missing(T) .or. missing(P) .or. missing(co2_density) .or. infinite(density)) &
        status = GASSOL_OUT_OF_RANGE
    if (present(density_out)) density_out = density
    if (present(expansivity_out)) expansivity_out = expansivity
    if (present(compressibility_out)) compressibility_out = compressibility
  end subroutine hebach_2004_saturated_water
end module gassol_hebach_2004
