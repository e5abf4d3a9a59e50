! Generated from derivations/henry/henry_conventions.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py henry_conventions
! Henry's constant in each usual convention, and back.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_henry_conventions
  use gassol_internal
  implicit none
  private
  public :: henry_conventions_to_xp
  public :: henry_conventions_from_xp
  public :: henry_conventions_to_cp
  public :: henry_conventions_from_cp
  public :: henry_conventions_to_bp
  public :: henry_conventions_from_bp
  public :: henry_conventions_to_cc
  public :: henry_conventions_from_cc
  public :: henry_conventions_to_px
  public :: henry_conventions_from_px
  public :: henry_conventions_to_pc
  public :: henry_conventions_from_pc
  public :: henry_conventions_to_pb
  public :: henry_conventions_from_pb
  public :: henry_conventions_to_cc_volatility
  public :: henry_conventions_from_cc_volatility
  public :: henry_conventions_to_bunsen
  public :: henry_conventions_from_bunsen
  public :: henry_conventions_to_kuenen
  public :: henry_conventions_from_kuenen

  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]
  real(dp), parameter :: M_OF(0:16) = [0.004002602_dp, 0.020179_dp, 0.039948_dp, 0.083798_dp, 0.131293_dp, &
      0.00201588_dp, 0.0040282_dp, 0.02801348_dp, 0.0319988_dp, 0.0280101_dp, 0.0440098_dp, 0.03408088_dp, &
      0.0160428_dp, 0.03006904_dp, 0.1460554192_dp, 0.018015268_dp, 0.020027508_dp]

contains

  ! From f/x to the convention xp.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_xp(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! 1/Pa
    integer, intent(out) :: status
    real(dp) :: value
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    value = 1.0_dp/k
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(k) .or. infinite(value)) status = GASSOL_OUT_OF_RANGE
    if (present(value_out)) value_out = value
  end subroutine henry_conventions_to_xp

  ! From the convention xp, in 1/Pa, to f/x.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_xp(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: henry
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    henry = 1.0_dp/value
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine henry_conventions_from_xp

  ! From f/x to the convention cp.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_cp(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! mol/(m3 Pa)
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, value, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    value = rho_liquid/k
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(k) .or. infinite(value)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(value_out)) value_out = kept*value
  end subroutine henry_conventions_to_cp

  ! From the convention cp, in mol/(m3 Pa), to f/x.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_cp(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    henry = rho_liquid/value
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. infinite(henry)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine henry_conventions_from_cp

  ! From f/x to the convention bp.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_bp(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! mol/(kg Pa)
    integer, intent(out) :: status
    real(dp) :: M, value
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    M = M_OF(solvent)
    value = 1.0_dp/(M*k)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(k) .or. infinite(value)) status = GASSOL_OUT_OF_RANGE
    if (present(value_out)) value_out = value
  end subroutine henry_conventions_to_bp

  ! From the convention bp, in mol/(kg Pa), to f/x.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_bp(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: M, henry
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    M = M_OF(solvent)
    henry = 1.0_dp/(M*value)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine henry_conventions_from_bp

  ! From f/x to the convention cc.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_cc(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, value, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    value = R*rho_liquid*T/k
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(k) .or. infinite(value)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(value_out)) value_out = kept*value
  end subroutine henry_conventions_to_cc

  ! From the convention cc, in 1, to f/x.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_cc(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    henry = R*rho_liquid*T/value
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. infinite(henry)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine henry_conventions_from_cc

  ! From f/x to the convention px.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_px(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: value
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    value = k
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(k) .or. infinite(value)) status = GASSOL_OUT_OF_RANGE
    if (present(value_out)) value_out = value
  end subroutine henry_conventions_to_px

  ! From the convention px, in Pa, to f/x.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_px(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: henry
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    henry = value
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine henry_conventions_from_px

  ! From f/x to the convention pc.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_pc(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! Pa m3/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, value, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    value = k/rho_liquid
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(k) .or. infinite(value)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(value_out)) value_out = kept*value
  end subroutine henry_conventions_to_pc

  ! From the convention pc, in Pa m3/mol, to f/x.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_pc(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: rho_liquid, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    rho_liquid = saturated_liquid(solvent, T)
    henry = rho_liquid*value
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. infinite(henry)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine henry_conventions_from_pc

  ! From f/x to the convention pb.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_pb(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! Pa kg/mol
    integer, intent(out) :: status
    real(dp) :: M, value
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    M = M_OF(solvent)
    value = M*k
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(k) .or. infinite(value)) status = GASSOL_OUT_OF_RANGE
    if (present(value_out)) value_out = value
  end subroutine henry_conventions_to_pb

  ! From the convention pb, in Pa kg/mol, to f/x.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_pb(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: M, henry
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    M = M_OF(solvent)
    henry = value/M
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine henry_conventions_from_pb

  ! From f/x to the convention cc_volatility.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_cc_volatility(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, value, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    value = k/(R*rho_liquid*T)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(k) .or. infinite(value)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(value_out)) value_out = kept*value
  end subroutine henry_conventions_to_cc_volatility

  ! From the convention cc_volatility, in 1, to f/x.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_cc_volatility(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    henry = R*rho_liquid*T*value
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. infinite(henry)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine henry_conventions_from_cc_volatility

  ! From f/x to the convention bunsen.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_bunsen(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! 1
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, value, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    value = 273.15_dp*R*rho_liquid/k
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(k) .or. infinite(value)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(value_out)) value_out = kept*value
  end subroutine henry_conventions_to_bunsen

  ! From the convention bunsen, in 1, to f/x.
  ! Range: the solvent's triple point to its critical point
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_bunsen(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, rho_liquid, henry, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    R = 8.31446261815324_dp
    rho_liquid = saturated_liquid(solvent, T)
    henry = 273.15_dp*R*rho_liquid/value
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(value) .or. infinite(henry)) &
        status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(henry_out)) henry_out = kept*henry
  end subroutine henry_conventions_from_bunsen

  ! From f/x to the convention kuenen.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_to_kuenen(solvent, T, k, value_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! k [Pa]: Henry's constant, fugacity over mole fraction
    real(dp), intent(in) :: k
    real(dp), intent(out), optional :: value_out  ! m3/kg
    integer, intent(out) :: status
    real(dp) :: M, R, value
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. k <= 0.0_dp .or. infinite(k)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(value_out)) value_out = nan
      return
    end if
    M = M_OF(solvent)
    R = 8.31446261815324_dp
    value = 273.15_dp*R/(M*k)
    if (missing(value)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(k) .or. infinite(value)) status = GASSOL_OUT_OF_RANGE
    if (present(value_out)) value_out = value
  end subroutine henry_conventions_to_kuenen

  ! From the convention kuenen, in m3/kg, to f/x.
  ! Range: any
  ! Source: Sander, Atmos. Chem. Phys. 15, 4399 (2015)
  elemental subroutine henry_conventions_from_kuenen(solvent, T, value, henry_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! value [the convention's unit]: Henry's constant in this convention
    real(dp), intent(in) :: value
    real(dp), intent(out), optional :: henry_out  ! Pa
    integer, intent(out) :: status
    real(dp) :: M, R, henry
    status = GASSOL_OK
    if (.not. (known(solvent, 131071_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. value <= 0.0_dp .or. infinite(value)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(henry_out)) henry_out = nan
      return
    end if
    M = M_OF(solvent)
    R = 8.31446261815324_dp
    henry = 273.15_dp*R/(M*value)
    if (missing(henry)) status = GASSOL_NOT_CONVERGED
    if (missing(T) .or. missing(value) .or. infinite(henry)) status = GASSOL_OUT_OF_RANGE
    if (present(henry_out)) henry_out = henry
  end subroutine henry_conventions_from_kuenen

  ! The saturated liquid's molar density.
  pure function saturated_liquid(solvent, T) result(rho_liquid)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, ln_t, t_pow0p3333, t_pow0p6667, t_pow1p667, t_pow2, t_pow4, t_pow5p333, t_pow3, &
        t_pow6, t_pow7, t_pow14p33, t_pow9, t_pow18, t_pow36p67, density_excess, t_pow12p3, t_pow2p6, &
        t_pow0p374, t_pow1p45, t_pow0p34, t_pow1p833, rho_c

    if (solvent == GASSOL_H2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow5p333 = t_2*t_pow4*t_pow0p3333
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      t_pow7 = t_2*t_pow6
      t_pow14p33 = t_pow7*t_pow7*t_pow0p3333
      t_pow9 = t_pow4*t_pow4*t_2
      t_pow18 = t_pow9*t_pow9
      t_pow36p67 = t_pow18*t_pow18*t_pow0p6667
      density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_pow1p667 - 1.75493479_dp*t_pow5p333 - &
          45.5170352_dp*t_pow14p33 - 674694.45_dp*t_pow36p67 + 1.09965342_dp*t_pow0p6667
    else if (solvent == GASSOL_D2O) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      ln_t = log(t_2)
      t_pow12p3 = t_pow6*t_pow6*exp(0.3_dp*ln_t)
      t_pow2p6 = exp(0.6_dp*ln_t)*t_pow2
      t_pow0p374 = exp(0.374_dp*ln_t)
      t_pow1p45 = exp(0.45_dp*ln_t)*t_2
      density_excess = 2.7072_dp*t_pow0p374 - 45.663_dp*t_pow12p3 - 1.3069_dp*t_pow2p6 + 0.58662_dp*t_pow1p45
    else if (solvent == GASSOL_CO2) then
      Tc = TC_OF(solvent)
      t_2 = (Tc - T)/Tc
      ln_t = log(t_2)
      t_pow0p3333 = exp(0.3333333333333333_dp*ln_t)
      t_pow0p6667 = t_pow0p3333*t_pow0p3333
      t_pow1p667 = t_2*t_pow0p6667
      t_pow0p34 = exp(0.34_dp*ln_t)
      t_pow1p833 = sqrt(t_pow0p3333)*t_pow0p6667*t_2
      density_excess = exp(1.9245108_dp*t_pow0p34 - 0.32731127_dp*t_pow1p667 - 0.62385555_dp*sqrt(t_2) + &
          0.39245142_dp*t_pow1p833) - 1.0_dp
    else
      density_excess = nan
    end if
    rho_c = RHO_C_OF(solvent)
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid
end module gassol_henry_conventions
