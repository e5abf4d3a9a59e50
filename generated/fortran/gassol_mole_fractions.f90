! Generated from derivations/hansen/mole_fractions.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py mole_fractions
! A gas's mole fraction in any solvent, from a coefficient of solubility.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_mole_fractions
  use gassol_internal
  implicit none
  private
  public :: mole_fractions_from_ostwald
  public :: mole_fractions_from_bunsen
  public :: mole_fractions_from_henry


contains

  ! The mole fraction under a partial pressure P, from the Ostwald coefficient.
  ! Range: an ideal gas and a dilute solution
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.7
  elemental subroutine mole_fractions_from_ostwald(ostwald, T, V, P, x_out, status)
    ! ostwald [1]: the Ostwald coefficient
    real(dp), intent(in) :: ostwald
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! V [m3/mol]: the solvent's molar volume
    real(dp), intent(in) :: V
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    real(dp), intent(out), optional :: x_out  ! 1
    integer, intent(out) :: status
    real(dp) :: R, mole_ratio, x, outside
    status = GASSOL_OK
    if (ostwald <= 0.0_dp .or. infinite(ostwald) .or. T <= 0.0_dp .or. infinite(T) .or. V <= 0.0_dp .or. &
        infinite(V) .or. P <= 0.0_dp .or. infinite(P)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(x_out)) x_out = nan
      return
    end if
    R = 8.31446261815324_dp
    mole_ratio = P*V*ostwald/(R*T)
    x = mole_ratio/(1.0_dp + mole_ratio)
    outside = merge(1.0_dp, 0.0_dp, V > 0.01_dp)
    if (missing(x)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. missing(ostwald) .or. missing(T) .or. missing(V) .or. missing(P) .or. &
        infinite(x)) status = GASSOL_OUT_OF_RANGE
    if (present(x_out)) x_out = x
  end subroutine mole_fractions_from_ostwald

  ! The mole fraction under a partial pressure P, from the Bunsen coefficient.
  ! Range: an ideal gas and a dilute solution
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.6 and 10.7
  elemental subroutine mole_fractions_from_bunsen(bunsen, T, V, P, x_out, status)
    ! bunsen [1]: the Bunsen coefficient
    real(dp), intent(in) :: bunsen
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! V [m3/mol]: the solvent's molar volume
    real(dp), intent(in) :: V
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    real(dp), intent(out), optional :: x_out  ! 1
    integer, intent(out) :: status
    real(dp) :: R, T_ice, mole_ratio, x, outside
    status = GASSOL_OK
    if (bunsen <= 0.0_dp .or. infinite(bunsen) .or. T <= 0.0_dp .or. infinite(T) .or. V <= 0.0_dp .or. &
        infinite(V) .or. P <= 0.0_dp .or. infinite(P)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(x_out)) x_out = nan
      return
    end if
    R = 8.31446261815324_dp
    T_ice = 273.15_dp
    mole_ratio = P*V*bunsen/(R*T_ice)
    x = mole_ratio/(1.0_dp + mole_ratio)
    outside = merge(1.0_dp, 0.0_dp, V > 0.01_dp)
    if (missing(x)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. missing(bunsen) .or. missing(T) .or. missing(V) .or. missing(P) .or. &
        infinite(x)) status = GASSOL_OUT_OF_RANGE
    if (present(x_out)) x_out = x
  end subroutine mole_fractions_from_bunsen

  ! The mole fraction under a partial pressure P, by Henry's law.
  ! Range: an ideal gas and a dilute solution
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.5
  elemental subroutine mole_fractions_from_henry(henry, P, x_out, status)
    ! henry [Pa]: Henry's constant, partial pressure over mole fraction
    real(dp), intent(in) :: henry
    ! P [Pa]: pressure
    real(dp), intent(in) :: P
    real(dp), intent(out), optional :: x_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: x, refused
    status = GASSOL_OK
    if (henry <= 0.0_dp .or. infinite(henry) .or. P <= 0.0_dp .or. infinite(P)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(x_out)) x_out = nan
      return
    end if
    x = P/henry
    refused = merge(1.0_dp, 0.0_dp, henry <= P)
    if (missing(x)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(henry) .or. missing(P) .or. infinite(x)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(x_out)) x_out = kept*x
  end subroutine mole_fractions_from_henry
end module gassol_mole_fractions
