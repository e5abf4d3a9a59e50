! Generated from derivations/hansen/hansen_sphere.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py hansen_sphere
! Distances and weighted means of Hansen solubility parameters.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_hansen_sphere
  use gassol_internal
  implicit none
  private
  public :: hansen_sphere_distance
  public :: hansen_sphere_relative_energy_difference
  public :: hansen_sphere_membership
  public :: hansen_sphere_weighted_mean
  public :: hansen_sphere_solubility_ratio


contains

  ! The distance between a solvent and a solute.
  ! Range: any
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.11
  elemental subroutine hansen_sphere_distance(d, p, h, d0, p0, h0, Ra_out, status)
    ! d [MPa^0.5]: the solvent's dispersion parameter
    real(dp), intent(in) :: d
    ! p [MPa^0.5]: the solvent's polar parameter
    real(dp), intent(in) :: p
    ! h [MPa^0.5]: the solvent's hydrogen-bonding parameter
    real(dp), intent(in) :: h
    ! d0 [MPa^0.5]: the solute's dispersion parameter
    real(dp), intent(in) :: d0
    ! p0 [MPa^0.5]: the solute's polar parameter
    real(dp), intent(in) :: p0
    ! h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
    real(dp), intent(in) :: h0
    real(dp), intent(out), optional :: Ra_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: d_minus_d0, h_minus_h0, p_minus_p0, Ra, refused
    status = GASSOL_OK
    if (infinite(d) .or. infinite(p) .or. infinite(h) .or. infinite(d0) .or. infinite(p0) .or. infinite(h0)) &
        then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(Ra_out)) Ra_out = nan
      return
    end if
    d_minus_d0 = d - d0
    h_minus_h0 = h - h0
    p_minus_p0 = p - p0
    Ra = sqrt(4.0_dp*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + p_minus_p0*p_minus_p0)
    refused = merge(1.0_dp, 0.0_dp, (abs(d) > 100.0_dp) .or. (abs(d0) > 100.0_dp) .or. (abs(h) > 100.0_dp) &
        .or. (abs(h0) > 100.0_dp) .or. (abs(p) > 100.0_dp) .or. (abs(p0) > 100.0_dp))
    if (missing(Ra)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(d) .or. missing(p) .or. missing(h) .or. missing(d0) .or. missing(p0) &
        .or. missing(h0) .or. infinite(Ra)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(Ra_out)) Ra_out = kept*Ra
  end subroutine hansen_sphere_distance

  ! RED, which is below 1 inside the sphere.
  ! Range: R0 > 0
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.12
  elemental subroutine hansen_sphere_relative_energy_difference(Ra, R0, RED_out, status)
    ! Ra [MPa^0.5]: the distance
    real(dp), intent(in) :: Ra
    ! R0 [MPa^0.5]: the radius of the sphere
    real(dp), intent(in) :: R0
    real(dp), intent(out), optional :: RED_out  ! 1
    integer, intent(out) :: status
    real(dp) :: RED
    status = GASSOL_OK
    if (Ra < 0.0_dp .or. infinite(Ra) .or. R0 <= 0.0_dp .or. infinite(R0)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(RED_out)) RED_out = nan
      return
    end if
    RED = Ra/R0
    if (missing(RED)) status = GASSOL_NOT_CONVERGED
    if (missing(Ra) .or. missing(R0) .or. infinite(RED)) status = GASSOL_OUT_OF_RANGE
    if (present(RED_out)) RED_out = RED
  end subroutine hansen_sphere_relative_energy_difference

  ! 1 for a solvent inside the sphere, and 0 for one outside.
  ! Range: any
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Figure 10.1
  elemental subroutine hansen_sphere_membership(d, p, h, d0, p0, h0, R0, inside_out, status)
    ! d [MPa^0.5]: the solvent's dispersion parameter
    real(dp), intent(in) :: d
    ! p [MPa^0.5]: the solvent's polar parameter
    real(dp), intent(in) :: p
    ! h [MPa^0.5]: the solvent's hydrogen-bonding parameter
    real(dp), intent(in) :: h
    ! d0 [MPa^0.5]: the solute's dispersion parameter
    real(dp), intent(in) :: d0
    ! p0 [MPa^0.5]: the solute's polar parameter
    real(dp), intent(in) :: p0
    ! h0 [MPa^0.5]: the solute's hydrogen-bonding parameter
    real(dp), intent(in) :: h0
    ! R0 [MPa^0.5]: the radius of the sphere
    real(dp), intent(in) :: R0
    real(dp), intent(out), optional :: inside_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: d_minus_d0, h_minus_h0, p_minus_p0, inside, refused
    status = GASSOL_OK
    if (infinite(d) .or. infinite(p) .or. infinite(h) .or. infinite(d0) .or. infinite(p0) .or. infinite(h0) &
        .or. R0 <= 0.0_dp .or. infinite(R0)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(inside_out)) inside_out = nan
      return
    end if
    d_minus_d0 = d - d0
    h_minus_h0 = h - h0
    p_minus_p0 = p - p0
    inside = merge(1.0_dp, 0.0_dp, 4.0_dp*d_minus_d0*d_minus_d0 + h_minus_h0*h_minus_h0 + &
        p_minus_p0*p_minus_p0 <= R0*R0)
    refused = merge(1.0_dp, 0.0_dp, (abs(d) > 100.0_dp) .or. (abs(d0) > 100.0_dp) .or. (abs(h) > 100.0_dp) &
        .or. (abs(h0) > 100.0_dp) .or. (abs(p) > 100.0_dp) .or. (abs(p0) > 100.0_dp))
    if (missing(inside)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(d) .or. missing(p) .or. missing(h) .or. missing(d0) .or. missing(p0) &
        .or. missing(h0) .or. missing(R0) .or. infinite(inside)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(inside_out)) inside_out = kept*inside
  end subroutine hansen_sphere_membership

  ! One Hansen parameter of a solute, from its solubilities.
  ! Range: any
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.8 to 10.10
  pure subroutine hansen_sphere_weighted_mean(x, delta, mean_out, status)
    ! x [1]: the solute's mole fraction in each solvent; one a component
    real(dp), intent(in) :: x(:)
    ! delta [MPa^0.5]: one Hansen parameter of each solvent; one a component
    real(dp), intent(in) :: delta(:)
    real(dp), intent(out), optional :: mean_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: n, i
    real(dp) :: weight, moment, mean, offenders, refused
    n = size(x)
    status = GASSOL_OK
    if (n < 1 .or. any(shape(delta) /= n)) then
      status = GASSOL_BAD_SPECIES
    else if (any(x < 0.0_dp .or. infinite(x)) .or. any(infinite(delta))) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(mean_out)) mean_out = nan
      return
    end if
    weight = 0.0_dp
    do i = 1, n
      weight = weight + (x(i))
    end do
    moment = 0.0_dp
    do i = 1, n
      moment = moment + (delta(i)*x(i))
    end do
    mean = moment/weight
    offenders = 0.0_dp
    do i = 1, n
      offenders = offenders + (merge(1.0_dp, 0.0_dp, abs(delta(i)) > 100.0_dp))
    end do
    refused = merge(1.0_dp, 0.0_dp, (weight <= 0.0_dp) .or. (offenders > 0.0_dp))
    if (missing(mean)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. any(missing(x)) .or. any(missing(delta)) .or. infinite(mean)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(mean_out)) mean_out = kept*mean
  end subroutine hansen_sphere_weighted_mean

  ! A solubility over the ideal one, which is above 1 in a good solvent.
  ! Range: any
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Table 10.1
  elemental subroutine hansen_sphere_solubility_ratio(actual, ideal, ratio_out, status)
    ! actual [1]: a mole fraction
    real(dp), intent(in) :: actual
    ! ideal [1]: the ideal one
    real(dp), intent(in) :: ideal
    real(dp), intent(out), optional :: ratio_out  ! 1
    integer, intent(out) :: status
    real(dp) :: ratio
    status = GASSOL_OK
    if (actual < 0.0_dp .or. infinite(actual) .or. ideal <= 0.0_dp .or. infinite(ideal)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(ratio_out)) ratio_out = nan
      return
    end if
    ratio = actual/ideal
    if (missing(ratio)) status = GASSOL_NOT_CONVERGED
    if (missing(actual) .or. missing(ideal) .or. infinite(ratio)) status = GASSOL_OUT_OF_RANGE
    if (present(ratio_out)) ratio_out = ratio
  end subroutine hansen_sphere_solubility_ratio
end module gassol_hansen_sphere
