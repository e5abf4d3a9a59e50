! Generated from derivations/fluids/throttling.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py throttling
! The lever rule, and the sublimation curves of CO2 and the waters.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_throttling
  use gassol_internal
  implicit none
  private
  public :: throttling_lever
  public :: throttling_split_at_density
  public :: throttling_split_at_enthalpy
  public :: throttling_sublimation

  real(dp), parameter :: T_TRIPLE_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.16_dp, 276.969_dp]

contains

  ! A molar property of two phases together.
  ! Range: between the two phases
  ! Source: the lever rule
  elemental subroutine throttling_lever(vapor_fraction, liquid, vapor, whole_out, status)
    ! vapor_fraction [1]: the vapour's share of the moles
    real(dp), intent(in) :: vapor_fraction
    ! liquid [1]: a molar property of the liquid, in any unit
    real(dp), intent(in) :: liquid
    ! vapor [1]: the same property of the vapour
    real(dp), intent(in) :: vapor
    real(dp), intent(out), optional :: whole_out  ! 1
    integer, intent(out) :: status
    real(dp) :: whole
    status = GASSOL_OK
    if (infinite(vapor_fraction) .or. infinite(liquid) .or. infinite(vapor)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(whole_out)) whole_out = nan
      return
    end if
    whole = (1.0_dp - vapor_fraction)*liquid + vapor*vapor_fraction
    if (missing(whole)) status = GASSOL_NOT_CONVERGED
    if (missing(vapor_fraction) .or. missing(liquid) .or. missing(vapor) .or. infinite(whole)) status = &
        GASSOL_OUT_OF_RANGE
    if (present(whole_out)) whole_out = whole
  end subroutine throttling_lever

  ! The vapour's share in a pure fluid of this density.
  ! Range: between the two phases
  ! Source: the lever rule
  elemental subroutine throttling_split_at_density(density, liquid_density, vapor_density, &
      vapor_fraction_out, status)
    ! density [kg/m3]: density
    real(dp), intent(in) :: density
    ! liquid_density [kg/m3]: the density of the liquid
    real(dp), intent(in) :: liquid_density
    ! vapor_density [kg/m3]: the density of the vapor
    real(dp), intent(in) :: vapor_density
    real(dp), intent(out), optional :: vapor_fraction_out  ! 1
    integer, intent(out) :: status
    real(dp) :: vapor_fraction
    status = GASSOL_OK
    if (density <= 0.0_dp .or. infinite(density) .or. liquid_density <= 0.0_dp .or. infinite(liquid_density) &
        .or. vapor_density <= 0.0_dp .or. infinite(vapor_density)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(vapor_fraction_out)) vapor_fraction_out = nan
      return
    end if
    vapor_fraction = -(density - liquid_density)*vapor_density/((liquid_density - vapor_density)*density)
    if (missing(vapor_fraction)) status = GASSOL_NOT_CONVERGED
    if (missing(density) .or. missing(liquid_density) .or. missing(vapor_density) .or. &
        infinite(vapor_fraction)) status = GASSOL_OUT_OF_RANGE
    if (present(vapor_fraction_out)) vapor_fraction_out = vapor_fraction
  end subroutine throttling_split_at_density

  ! The vapour's share in a pure fluid of this enthalpy, and the density of the whole.
  ! Range: between the two phases
  ! Source: the lever rule
  elemental subroutine throttling_split_at_enthalpy(enthalpy, liquid_enthalpy, vapor_enthalpy, &
      liquid_density, vapor_density, vapor_fraction_out, density_out, status)
    ! enthalpy [J/mol]: the molar enthalpy of both phases together
    real(dp), intent(in) :: enthalpy
    ! liquid_enthalpy [J/mol]: that of the liquid
    real(dp), intent(in) :: liquid_enthalpy
    ! vapor_enthalpy [J/mol]: that of the vapor
    real(dp), intent(in) :: vapor_enthalpy
    ! liquid_density [kg/m3]: the density of the liquid
    real(dp), intent(in) :: liquid_density
    ! vapor_density [kg/m3]: the density of the vapor
    real(dp), intent(in) :: vapor_density
    real(dp), intent(out), optional :: vapor_fraction_out  ! 1
    real(dp), intent(out), optional :: density_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: vapor_fraction, density
    status = GASSOL_OK
    if (infinite(enthalpy) .or. infinite(liquid_enthalpy) .or. infinite(vapor_enthalpy) .or. liquid_density &
        <= 0.0_dp .or. infinite(liquid_density) .or. vapor_density <= 0.0_dp .or. infinite(vapor_density)) &
        then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(vapor_fraction_out)) vapor_fraction_out = nan
      if (present(density_out)) density_out = nan
      return
    end if
    vapor_fraction = merge(0.0_dp, -(enthalpy - liquid_enthalpy)/(liquid_enthalpy - vapor_enthalpy), &
        same(liquid_enthalpy, vapor_enthalpy))
    density = 1.0_dp/((1.0_dp - vapor_fraction)/liquid_density + vapor_fraction/vapor_density)
    if (missing(vapor_fraction)) status = GASSOL_NOT_CONVERGED
    if (missing(enthalpy) .or. missing(liquid_enthalpy) .or. missing(vapor_enthalpy) .or. &
        missing(liquid_density) .or. missing(vapor_density) .or. infinite(vapor_fraction)) status = &
        GASSOL_OUT_OF_RANGE
    if (present(vapor_fraction_out)) vapor_fraction_out = vapor_fraction
    if (present(density_out)) density_out = density
  end subroutine throttling_split_at_enthalpy

  ! The pressure above which a gas colder than its triple point turns to frost.
  ! Range: CO2, H2O and D2O, up to the triple point
  ! Source: Span and Wagner, J. Phys. Chem. Ref. Data 25, 1509 (1996); IAPWS R14-08(2011), the melting and
  !   sublimation curves of ordinary water; IAPWS 2017; Herrig, Thol, Harvey and Lemmon, J. Phys. Chem. Ref.
  !   Data 47, 043102 (2018)
  elemental subroutine throttling_sublimation(fluid, T, P_solid_out, T_triple_out, status)
    ! fluid [a species, such as GASSOL_CO2]: the fluid
    integer, intent(in) :: fluid
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_solid_out  ! Pa
    real(dp), intent(out), optional :: T_triple_out  ! K
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: P_triple, T_triple_2, theta, one_minus_theta, one_minus_theta_pow0p9, inverse_theta, P_solid, &
        ln_theta, theta_powm2, T_triple, refused
    status = GASSOL_OK
    if (.not. (known(fluid, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_solid_out)) P_solid_out = nan
      if (present(T_triple_out)) T_triple_out = nan
      return
    end if
    if (fluid == GASSOL_CO2) then
      P_triple = 517950.0_dp
      T_triple_2 = 216.592_dp
      theta = T/T_triple_2
      one_minus_theta = 1.0_dp - theta
      one_minus_theta_pow0p9 = exp(0.9_dp*log(one_minus_theta))
      inverse_theta = 1.0_dp/theta
      P_solid = P_triple*exp(2.4327015_dp*one_minus_theta*one_minus_theta_pow0p9*inverse_theta - 5.3061778_dp* &
          one_minus_theta*one_minus_theta*one_minus_theta_pow0p9*inverse_theta - &
          14.740846_dp*inverse_theta*one_minus_theta)
    else if (fluid == GASSOL_H2O) then
      P_triple = 611.657_dp
      T_triple_2 = 273.16_dp
      theta = T/T_triple_2
      ln_theta = log(theta)
      P_solid = P_triple*exp(27.3203819_dp*exp(0.20666667_dp*ln_theta) - &
          21.2144006_dp*exp(0.00333333333_dp*ln_theta)/theta - 6.1059813_dp*exp(0.70333333_dp*ln_theta))
    else if (fluid == GASSOL_D2O) then
      P_triple = 661.59_dp
      T_triple_2 = 276.969_dp
      theta = T/T_triple_2
      ln_theta = log(theta)
      inverse_theta = 1.0_dp/theta
      theta_powm2 = inverse_theta*inverse_theta
      P_solid = P_triple*exp(18.98743_dp - 32.12969_dp*exp(0.58_dp*ln_theta)*theta_powm2 + &
          13.14226_dp*exp(0.27_dp*ln_theta)*theta_powm2)
    else
      P_solid = nan
    end if
    T_triple = T_TRIPLE_OF(fluid)
    refused = merge(1.0_dp, 0.0_dp, T > T_triple)
    if (missing(P_solid)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. infinite(P_solid)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_solid_out)) P_solid_out = kept*P_solid
    if (present(T_triple_out)) T_triple_out = kept*T_triple
  end subroutine throttling_sublimation
end module gassol_throttling
