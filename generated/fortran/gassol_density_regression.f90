! Generated from derivations/waters/density_regression.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py density_regression
! The form of Hebach's density correlation, and its Jacobian.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_density_regression
  use gassol_internal
  implicit none
  private
  public :: density_regression_two_branches


contains

  ! The density of CO2-saturated water, and its derivative by each coefficient.
  ! Range: that of the data it is fitted to
  ! Source: Hebach, Oberhof and Dahmen, J. Chem. Eng. Data (2004), doi:10.1021/je034260i, Eqs. 3 and 4
  elemental subroutine density_regression_two_branches(T, P, co2_density, l0, l1, l2, l3, l4, g0, g1, g2, g3, &
      g4, g5, g6, g7, g8, density_out, d_density_d_l0_out, d_density_d_l1_out, d_density_d_l2_out, &
      d_density_d_l3_out, d_density_d_l4_out, d_density_d_g0_out, d_density_d_g1_out, d_density_d_g2_out, &
      d_density_d_g3_out, d_density_d_g4_out, d_density_d_g5_out, d_density_d_g6_out, d_density_d_g7_out, &
      d_density_d_g8_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    ! co2_density [kg/m3]: the density of pure CO2 at T and P
    real(dp), intent(in) :: co2_density
    ! l0 [kg/m3]: a coefficient
    real(dp), intent(in) :: l0
    ! l1 [kg/(m3 MPa)]: a coefficient
    real(dp), intent(in) :: l1
    ! l2 [kg/(m3 K)]: a coefficient
    real(dp), intent(in) :: l2
    ! l3 [kg/(m3 MPa2)]: a coefficient
    real(dp), intent(in) :: l3
    ! l4 [kg/(m3 K2)]: a coefficient
    real(dp), intent(in) :: l4
    ! g0 [kg/m3]: a coefficient
    real(dp), intent(in) :: g0
    ! g1 [kg/(m3 MPa)]: a coefficient
    real(dp), intent(in) :: g1
    ! g2 [kg/(m3 K)]: a coefficient
    real(dp), intent(in) :: g2
    ! g3 [kg/(m3 MPa2)]: a coefficient
    real(dp), intent(in) :: g3
    ! g4 [kg/(m3 K2)]: a coefficient
    real(dp), intent(in) :: g4
    ! g5 [kg/(m3 MPa K)]: a coefficient
    real(dp), intent(in) :: g5
    ! g6 [kg/(m3 MPa3)]: a coefficient
    real(dp), intent(in) :: g6
    ! g7 [kg/(m3 MPa K2)]: a coefficient
    real(dp), intent(in) :: g7
    ! g8 [kg/(m3 MPa2 K)]: a coefficient
    real(dp), intent(in) :: g8
    real(dp), intent(out), optional :: density_out  ! kg/m3
    real(dp), intent(out), optional :: d_density_d_l0_out  ! kg/m3 per kg/m3
    real(dp), intent(out), optional :: d_density_d_l1_out  ! kg/m3 per kg/(m3 MPa)
    real(dp), intent(out), optional :: d_density_d_l2_out  ! kg/m3 per kg/(m3 K)
    real(dp), intent(out), optional :: d_density_d_l3_out  ! kg/m3 per kg/(m3 MPa2)
    real(dp), intent(out), optional :: d_density_d_l4_out  ! kg/m3 per kg/(m3 K2)
    real(dp), intent(out), optional :: d_density_d_g0_out  ! kg/m3 per kg/m3
    real(dp), intent(out), optional :: d_density_d_g1_out  ! kg/m3 per kg/(m3 MPa)
    real(dp), intent(out), optional :: d_density_d_g2_out  ! kg/m3 per kg/(m3 K)
    real(dp), intent(out), optional :: d_density_d_g3_out  ! kg/m3 per kg/(m3 MPa2)
    real(dp), intent(out), optional :: d_density_d_g4_out  ! kg/m3 per kg/(m3 K2)
    real(dp), intent(out), optional :: d_density_d_g5_out  ! kg/m3 per kg/(m3 MPa K)
    real(dp), intent(out), optional :: d_density_d_g6_out  ! kg/m3 per kg/(m3 MPa3)
    real(dp), intent(out), optional :: d_density_d_g7_out  ! kg/m3 per kg/(m3 MPa K2)
    real(dp), intent(out), optional :: d_density_d_g8_out  ! kg/m3 per kg/(m3 MPa2 K)
    integer, intent(out) :: status
    real(dp) :: T_pow2, p_2, p_pow2, eq3, p_pow3, eq4, density, d_density_d_l0, d_density_d_l1, &
        d_density_d_l2, d_density_d_l3, d_density_d_l4, d_density_d_g0, d_density_d_g1, d_density_d_g2, &
        d_density_d_g3, d_density_d_g4, d_density_d_g5, d_density_d_g6, d_density_d_g7, d_density_d_g8
    status = GASSOL_OK
    if (T <= 0.0_dp .or. infinite(T) .or. P <= 0.0_dp .or. infinite(P) .or. co2_density < 0.0_dp .or. &
        infinite(co2_density) .or. infinite(l0) .or. infinite(l1) .or. infinite(l2) .or. infinite(l3) .or. &
        infinite(l4) .or. infinite(g0) .or. infinite(g1) .or. infinite(g2) .or. infinite(g3) .or. &
        infinite(g4) .or. infinite(g5) .or. infinite(g6) .or. infinite(g7) .or. infinite(g8)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      if (present(d_density_d_l0_out)) d_density_d_l0_out = nan
      if (present(d_density_d_l1_out)) d_density_d_l1_out = nan
      if (present(d_density_d_l2_out)) d_density_d_l2_out = nan
      if (present(d_density_d_l3_out)) d_density_d_l3_out = nan
      if (present(d_density_d_l4_out)) d_density_d_l4_out = nan
      if (present(d_density_d_g0_out)) d_density_d_g0_out = nan
      if (present(d_density_d_g1_out)) d_density_d_g1_out = nan
      if (present(d_density_d_g2_out)) d_density_d_g2_out = nan
      if (present(d_density_d_g3_out)) d_density_d_g3_out = nan
      if (present(d_density_d_g4_out)) d_density_d_g4_out = nan
      if (present(d_density_d_g5_out)) d_density_d_g5_out = nan
      if (present(d_density_d_g6_out)) d_density_d_g6_out = nan
      if (present(d_density_d_g7_out)) d_density_d_g7_out = nan
      if (present(d_density_d_g8_out)) d_density_d_g8_out = nan
      return
    end if
    T_pow2 = T*T
    p_2 = 1e-06_dp*P
    p_pow2 = p_2*p_2
    eq3 = T_pow2*l4 + p_2*l1 + p_pow2*l3 + l2*T + l0
    p_pow3 = p_2*p_pow2
    eq4 = T_pow2*g4 + p_2*g1 + p_pow2*g3 + p_pow3*g6 + g2*T + T_pow2*p_2*g7 + p_2*g5*T + p_pow2*g8*T + g0
    density = merge(eq3, eq4, co2_density > 468.0_dp)
    d_density_d_l0 = merge(1.0_dp, 0.0_dp, co2_density > 468.0_dp)
    d_density_d_l1 = merge(p_2, 0.0_dp, co2_density > 468.0_dp)
    d_density_d_l2 = merge(T, 0.0_dp, co2_density > 468.0_dp)
    d_density_d_l3 = merge(p_pow2, 0.0_dp, co2_density > 468.0_dp)
    d_density_d_l4 = merge(T_pow2, 0.0_dp, co2_density > 468.0_dp)
    d_density_d_g0 = merge(0.0_dp, 1.0_dp, co2_density > 468.0_dp)
    d_density_d_g1 = merge(0.0_dp, p_2, co2_density > 468.0_dp)
    d_density_d_g2 = merge(0.0_dp, T, co2_density > 468.0_dp)
    d_density_d_g3 = merge(0.0_dp, p_pow2, co2_density > 468.0_dp)
    d_density_d_g4 = merge(0.0_dp, T_pow2, co2_density > 468.0_dp)
    d_density_d_g5 = merge(0.0_dp, p_2*T, co2_density > 468.0_dp)
    d_density_d_g6 = merge(0.0_dp, p_pow3, co2_density > 468.0_dp)
    d_density_d_g7 = merge(0.0_dp, T_pow2*p_2, co2_density > 468.0_dp)
    d_density_d_g8 = merge(0.0_dp, p_pow2*T, co2_density > 468.0_dp)
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(P) .or. missing(co2_density) .or. missing(l0) .or. missing(l1) .or. &
        missing(l2) .or. missing(l3) .or. missing(l4) .or. missing(g0) .or. missing(g1) .or. missing(g2) .or. &
        missing(g3) .or. missing(g4) .or. missing(g5) .or. missing(g6) .or. missing(g7) .or. missing(g8) .or. &
        infinite(density)) status = GASSOL_OUT_OF_RANGE
    if (present(density_out)) density_out = density
    if (present(d_density_d_l0_out)) d_density_d_l0_out = d_density_d_l0
    if (present(d_density_d_l1_out)) d_density_d_l1_out = d_density_d_l1
    if (present(d_density_d_l2_out)) d_density_d_l2_out = d_density_d_l2
    if (present(d_density_d_l3_out)) d_density_d_l3_out = d_density_d_l3
    if (present(d_density_d_l4_out)) d_density_d_l4_out = d_density_d_l4
    if (present(d_density_d_g0_out)) d_density_d_g0_out = d_density_d_g0
    if (present(d_density_d_g1_out)) d_density_d_g1_out = d_density_d_g1
    if (present(d_density_d_g2_out)) d_density_d_g2_out = d_density_d_g2
    if (present(d_density_d_g3_out)) d_density_d_g3_out = d_density_d_g3
    if (present(d_density_d_g4_out)) d_density_d_g4_out = d_density_d_g4
    if (present(d_density_d_g5_out)) d_density_d_g5_out = d_density_d_g5
    if (present(d_density_d_g6_out)) d_density_d_g6_out = d_density_d_g6
    if (present(d_density_d_g7_out)) d_density_d_g7_out = d_density_d_g7
    if (present(d_density_d_g8_out)) d_density_d_g8_out = d_density_d_g8
  end subroutine density_regression_two_branches
end module gassol_density_regression
