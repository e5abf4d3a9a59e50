! Generated from derivations/ by templates/fortran/common.f90.j2. Do not edit; run: python build.py
! What every gassol module shares. Compile this file first. The code is Fortran 2008 and keeps no state.
module gassol_common
  use, intrinsic :: iso_fortran_env, only: int64, real64
  implicit none
  private :: int64, real64

  integer, parameter :: GASSOL_OK = 0
  integer, parameter :: GASSOL_OUT_OF_RANGE = 1  ! the results are extrapolated, or NaN
  integer, parameter :: GASSOL_NOT_CONVERGED = 2  ! or there is no such phase; the first result is NaN
  integer, parameter :: GASSOL_BAD_SPECIES = 3  ! no parameters, or arrays that do not fit; the results are NaN

  integer, parameter :: GASSOL_HE = 0
  integer, parameter :: GASSOL_NE = 1
  integer, parameter :: GASSOL_AR = 2
  integer, parameter :: GASSOL_KR = 3
  integer, parameter :: GASSOL_XE = 4
  integer, parameter :: GASSOL_H2 = 5
  integer, parameter :: GASSOL_D2 = 6
  integer, parameter :: GASSOL_N2 = 7
  integer, parameter :: GASSOL_O2 = 8
  integer, parameter :: GASSOL_CO = 9
  integer, parameter :: GASSOL_CO2 = 10
  integer, parameter :: GASSOL_H2S = 11
  integer, parameter :: GASSOL_CH4 = 12
  integer, parameter :: GASSOL_C2H6 = 13
  integer, parameter :: GASSOL_SF6 = 14
  integer, parameter :: GASSOL_H2O = 15
  integer, parameter :: GASSOL_D2O = 16
  integer, parameter :: GASSOL_SPECIES_COUNT = 17
end module gassol_common

! For the generated code alone.
module gassol_internal
  use, intrinsic :: iso_fortran_env, only: int64, dp => real64
  use gassol_common
  implicit none

  real(dp), parameter :: nan = transfer(9221120237041090560_int64, 1.0_dp)

contains

  ! The mask has a bit for each species that the subroutine has parameters for.
  elemental logical function known(species, mask)
    integer, intent(in) :: species
    integer(int64), intent(in) :: mask
    known = species >= 0 .and. species < GASSOL_SPECIES_COUNT
    if (known) known = btest(mask, species)
  end function known

  elemental logical function same(a, b)
    real(dp), intent(in) :: a, b
    same = a <= b .and. a >= b
  end function same

  elemental logical function missing(a)
    real(dp), intent(in) :: a
    missing = .not. (a <= 0.0_dp .or. a > 0.0_dp)
  end function missing

  elemental logical function infinite(a)
    real(dp), intent(in) :: a
    infinite = abs(a) > huge(a)
  end function infinite

  ! Whether a result was asked for, and has no room for n components.
  pure logical function too_short(a, n)
    real(dp), intent(in), optional :: a(:)
    integer, intent(in) :: n
    too_short = .false.
    if (present(a)) too_short = size(a) < n
  end function too_short

  elemental real(dp) function maximum(a, b)
    real(dp), intent(in) :: a, b
    maximum = merge(b, a, a < b)
  end function maximum

  elemental real(dp) function minimum(a, b)
    real(dp), intent(in) :: a, b
    minimum = merge(b, a, a > b)
  end function minimum

  elemental real(dp) function signum(a)
    real(dp), intent(in) :: a
    signum = merge(1.0_dp, 0.0_dp, a > 0.0_dp) - merge(1.0_dp, 0.0_dp, a < 0.0_dp)
  end function signum

  elemental real(dp) function round_down(a)
    real(dp), intent(in) :: a
    round_down = aint(a) - merge(1.0_dp, 0.0_dp, a < aint(a))
  end function round_down

  elemental real(dp) function cbrt(a)
    real(dp), intent(in) :: a
    cbrt = sign(abs(a)**(1.0_dp/3.0_dp), a)
  end function cbrt
end module gassol_internal
