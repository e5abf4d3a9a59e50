! Generated from derivations/hansen/hansen_estimates.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py hansen_estimates
! Hansen parameters from a dipole moment, and from hydrogen-bonding groups.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_hansen_estimates
  use gassol_internal
  implicit none
  private
  public :: hansen_estimates_polar_beerbower
  public :: hansen_estimates_polar_boettcher
  public :: hansen_estimates_bonding
  public :: hansen_estimates_scale


contains

  ! The polar parameter from the dipole moment and the molar volume.
  ! Range: liquids
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.26
  elemental subroutine hansen_estimates_polar_beerbower(dipole, V, p_out, status)
    ! dipole [C m]: the dipole moment
    real(dp), intent(in) :: dipole
    ! V [m3/mol]: molar volume
    real(dp), intent(in) :: V
    real(dp), intent(out), optional :: p_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: volume, beerbower, debyes, p, outside, refused
    status = GASSOL_OK
    if (infinite(dipole) .or. V <= 0.0_dp .or. infinite(V)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(p_out)) p_out = nan
      return
    end if
    volume = 1000000.0_dp*V
    beerbower = 37.4_dp
    debyes = 2.99792458e+29_dp*dipole
    p = sqrt(volume)*beerbower*debyes/volume
    outside = merge(1.0_dp, 0.0_dp, V > 0.01_dp)
    refused = merge(1.0_dp, 0.0_dp, (dipole > 3.3356409519815205e-28_dp) .or. (dipole < 0.0_dp))
    if (missing(p)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(dipole) .or. missing(V) .or. infinite(p)) status &
        = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(p_out)) p_out = kept*p
  end subroutine hansen_estimates_polar_beerbower

  ! The polar parameter from the dipole moment, the molar volume, the permittivity and the refractive index.
  ! Range: liquids
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.25
  elemental subroutine hansen_estimates_polar_boettcher(dipole, V, permittivity, refractive_index, p_out, &
      status)
    ! dipole [C m]: the dipole moment
    real(dp), intent(in) :: dipole
    ! V [m3/mol]: molar volume
    real(dp), intent(in) :: V
    ! permittivity [1]: the liquid's relative permittivity
    real(dp), intent(in) :: permittivity
    ! refractive_index [1]: the liquid's refractive index
    real(dp), intent(in) :: refractive_index
    real(dp), intent(out), optional :: p_out  ! MPa^0.5
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: calorie_density, refractive_index_pow2, debyes, volume, inverse_volume, boettcher, &
        polar_energy_density, p, outside, refused
    status = GASSOL_OK
    if (infinite(dipole) .or. V <= 0.0_dp .or. infinite(V) .or. permittivity <= 0.0_dp .or. &
        infinite(permittivity) .or. refractive_index <= 0.0_dp .or. infinite(refractive_index)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(p_out)) p_out = nan
      return
    end if
    calorie_density = 4.184_dp
    refractive_index_pow2 = refractive_index*refractive_index
    debyes = 2.99792458e+29_dp*dipole
    volume = 1000000.0_dp*V
    inverse_volume = 1.0_dp/volume
    boettcher = 12108.0_dp
    polar_energy_density = (permittivity - 1.0_dp)*(2.0_dp + refractive_index_pow2)*debyes*debyes* &
        inverse_volume*inverse_volume*boettcher/(2.0_dp*permittivity + refractive_index_pow2)
    p = sqrt(calorie_density*polar_energy_density)
    outside = merge(1.0_dp, 0.0_dp, V > 0.01_dp)
    refused = merge(1.0_dp, 0.0_dp, (dipole > 3.3356409519815205e-28_dp) .or. (dipole < 0.0_dp) .or. &
        (permittivity < 1.0_dp) .or. (refractive_index < 1.0_dp))
    if (missing(p)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(dipole) .or. missing(V) .or. &
        missing(permittivity) .or. missing(refractive_index) .or. infinite(p)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(p_out)) p_out = kept*p
  end subroutine hansen_estimates_polar_boettcher

  ! The hydrogen-bonding parameter and its slope along an isobar, from a molecule's groups.
  ! Range: while the bond energy is positive
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eqs. 10.29 and
  !   10.32, and Table 10.3
  elemental subroutine hansen_estimates_bonding(T, V, expansivity, n_OH, n_NH2, n_CN, n_COOH, h_out, &
      dh_dT_out, energy_out, weakening_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! V [m3/mol]: molar volume
    real(dp), intent(in) :: V
    ! expansivity [1/K]: isobaric expansivity
    real(dp), intent(in) :: expansivity
    ! n_OH [1]: the number of OH groups
    real(dp), intent(in) :: n_OH
    ! n_NH2 [1]: the number of NH2 groups
    real(dp), intent(in) :: n_NH2
    ! n_CN [1]: the number of CN groups
    real(dp), intent(in) :: n_CN
    ! n_COOH [1]: the number of COOH groups
    real(dp), intent(in) :: n_COOH
    real(dp), intent(out), optional :: h_out  ! MPa^0.5
    real(dp), intent(out), optional :: dh_dT_out  ! MPa^0.5/K
    real(dp), intent(out), optional :: energy_out  ! J/mol
    real(dp), intent(out), optional :: weakening_out  ! 1/K
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: E_slope_cal, E_slope, E_room_cal, E_room, energy, h, inverse_E_h, dh_dT, weakening, outside, &
        refused
    status = GASSOL_OK
    if (T <= 0.0_dp .or. infinite(T) .or. V <= 0.0_dp .or. infinite(V) .or. infinite(expansivity) .or. n_OH < &
        0.0_dp .or. infinite(n_OH) .or. n_NH2 < 0.0_dp .or. infinite(n_NH2) .or. n_CN < 0.0_dp .or. &
        infinite(n_CN) .or. n_COOH < 0.0_dp .or. infinite(n_COOH)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(h_out)) h_out = nan
      if (present(dh_dT_out)) dh_dT_out = nan
      if (present(energy_out)) energy_out = nan
      if (present(weakening_out)) weakening_out = nan
      return
    end if
    E_slope_cal = -10.0_dp*n_OH - 7.0_dp*n_CN - 2.9_dp*n_COOH - 4.5_dp*n_NH2
    E_slope = 4.184_dp*E_slope_cal
    E_room_cal = 500.0_dp*n_CN + 1350.0_dp*n_NH2 + 2750.0_dp*n_COOH + 4650.0_dp*n_OH
    E_room = 4.184_dp*E_room_cal
    energy = (T - 298.15_dp)*E_slope + E_room
    h = 0.001_dp*sqrt(energy)*sqrt(V)/V
    inverse_E_h = 1.0_dp/energy
    dh_dT = (0.5_dp*E_slope*inverse_E_h - 0.5_dp*expansivity)*h
    weakening = -E_slope*inverse_E_h
    outside = merge(1.0_dp, 0.0_dp, V > 0.01_dp)
    refused = merge(1.0_dp, 0.0_dp, energy <= 0.0_dp)
    if (missing(h)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(V) .or. missing(expansivity) .or. &
        missing(n_OH) .or. missing(n_NH2) .or. missing(n_CN) .or. missing(n_COOH) .or. infinite(h)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(h_out)) h_out = kept*h
    if (present(dh_dT_out)) dh_dT_out = kept*dh_dT
    if (present(energy_out)) energy_out = kept*energy
    if (present(weakening_out)) weakening_out = kept*weakening
  end subroutine hansen_estimates_bonding

  ! A liquid's Hansen parameters and their derivatives, with the bond energy of its own groups.
  ! Range: while the bond energy is positive
  ! Source: Williams, chapter 10 of Hansen Solubility Parameters: A User's Handbook (2007), Eq. 10.32, and
  !   Tables 10.3 to 10.5
  elemental subroutine hansen_estimates_scale(T, V, expansivity, compressibility, d_ref, p_ref, h_ref, T_ref, &
      V_ref, n_OH, n_NH2, n_CN, n_COOH, d_out, p_out, h_out, total_out, dd_dT_out, dp_dT_out, dh_dT_out, &
      dtotal_dT_out, dd_dP_out, dp_dP_out, dh_dP_out, dtotal_dP_out, status)
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! V [m3/mol]: molar volume
    real(dp), intent(in) :: V
    ! expansivity [1/K]: isobaric expansivity
    real(dp), intent(in) :: expansivity
    ! compressibility [1/Pa]: isothermal compressibility
    real(dp), intent(in) :: compressibility
    ! d_ref [MPa^0.5]: Hansen parameter at the reference state
    real(dp), intent(in) :: d_ref
    ! p_ref [MPa^0.5]: Hansen parameter at the reference state
    real(dp), intent(in) :: p_ref
    ! h_ref [MPa^0.5]: Hansen parameter at the reference state
    real(dp), intent(in) :: h_ref
    ! T_ref [K]: the reference temperature
    real(dp), intent(in) :: T_ref
    ! V_ref [m3/mol]: molar volume at the reference state
    real(dp), intent(in) :: V_ref
    ! n_OH [1]: the number of OH groups
    real(dp), intent(in) :: n_OH
    ! n_NH2 [1]: the number of NH2 groups
    real(dp), intent(in) :: n_NH2
    ! n_CN [1]: the number of CN groups
    real(dp), intent(in) :: n_CN
    ! n_COOH [1]: the number of COOH groups
    real(dp), intent(in) :: n_COOH
    real(dp), intent(out), optional :: d_out  ! MPa^0.5
    real(dp), intent(out), optional :: p_out  ! MPa^0.5
    real(dp), intent(out), optional :: h_out  ! MPa^0.5
    real(dp), intent(out), optional :: total_out  ! MPa^0.5
    real(dp), intent(out), optional :: dd_dT_out  ! MPa^0.5/K
    real(dp), intent(out), optional :: dp_dT_out  ! MPa^0.5/K
    real(dp), intent(out), optional :: dh_dT_out  ! MPa^0.5/K
    real(dp), intent(out), optional :: dtotal_dT_out  ! MPa^0.5/K
    real(dp), intent(out), optional :: dd_dP_out  ! MPa^0.5/Pa
    real(dp), intent(out), optional :: dp_dP_out  ! MPa^0.5/Pa
    real(dp), intent(out), optional :: dh_dP_out  ! MPa^0.5/Pa
    real(dp), intent(out), optional :: dtotal_dP_out  ! MPa^0.5/Pa
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: inverse_V, sqrt_V, sqrt_V_ref, d, V_powm0p5, p, E_slope_cal, E_slope, E_room_cal, E_room, &
        E_h, E_ref, inverse_E_ref, E_h_over_E_ref, sqrt_E_h_over_E_ref, h, total, dd_dT, dp_dT, dh_dT, &
        inverse_delta_total, dtotal_dT, dd_dP, dp_dP, dh_dP, dtotal_dP, refused
    status = GASSOL_OK
    if (T <= 0.0_dp .or. infinite(T) .or. V <= 0.0_dp .or. infinite(V) .or. infinite(expansivity) .or. &
        compressibility < 0.0_dp .or. infinite(compressibility) .or. d_ref < 0.0_dp .or. infinite(d_ref) .or. &
        p_ref < 0.0_dp .or. infinite(p_ref) .or. h_ref < 0.0_dp .or. infinite(h_ref) .or. T_ref <= 0.0_dp &
        .or. infinite(T_ref) .or. V_ref <= 0.0_dp .or. infinite(V_ref) .or. n_OH < 0.0_dp .or. infinite(n_OH) &
        .or. n_NH2 < 0.0_dp .or. infinite(n_NH2) .or. n_CN < 0.0_dp .or. infinite(n_CN) .or. n_COOH < 0.0_dp &
        .or. infinite(n_COOH)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(d_out)) d_out = nan
      if (present(p_out)) p_out = nan
      if (present(h_out)) h_out = nan
      if (present(total_out)) total_out = nan
      if (present(dd_dT_out)) dd_dT_out = nan
      if (present(dp_dT_out)) dp_dT_out = nan
      if (present(dh_dT_out)) dh_dT_out = nan
      if (present(dtotal_dT_out)) dtotal_dT_out = nan
      if (present(dd_dP_out)) dd_dP_out = nan
      if (present(dp_dP_out)) dp_dP_out = nan
      if (present(dh_dP_out)) dh_dP_out = nan
      if (present(dtotal_dP_out)) dtotal_dP_out = nan
      return
    end if
    inverse_V = 1.0_dp/V
    sqrt_V = sqrt(V)
    sqrt_V_ref = sqrt(V_ref)
    d = inverse_V*inverse_V*sqrt(sqrt_V)*sqrt_V*sqrt(sqrt_V_ref)*V_ref*d_ref
    V_powm0p5 = inverse_V*sqrt_V
    p = V_powm0p5*sqrt_V_ref*p_ref
    E_slope_cal = -10.0_dp*n_OH - 7.0_dp*n_CN - 2.9_dp*n_COOH - 4.5_dp*n_NH2
    E_slope = 4.184_dp*E_slope_cal
    E_room_cal = 500.0_dp*n_CN + 1350.0_dp*n_NH2 + 2750.0_dp*n_COOH + 4650.0_dp*n_OH
    E_room = 4.184_dp*E_room_cal
    E_h = (T - 298.15_dp)*E_slope + E_room
    E_ref = (T_ref - 298.15_dp)*E_slope + E_room
    inverse_E_ref = 1.0_dp/E_ref
    E_h_over_E_ref = E_h*inverse_E_ref
    sqrt_E_h_over_E_ref = sqrt(E_h_over_E_ref)
    h = V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*h_ref
    total = sqrt(d*d + h*h + p*p)
    dd_dT = -1.25_dp*d*expansivity
    dp_dT = -0.5_dp*p*expansivity
    dh_dT = 0.5_dp*sqrt_E_h_over_E_ref*E_slope*V_powm0p5*inverse_E_ref*sqrt_V_ref*h_ref/E_h_over_E_ref - &
        0.5_dp*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*expansivity*h_ref
    inverse_delta_total = 1.0_dp/total
    dtotal_dT = 0.5_dp*(2.0_dp*dd_dT*d + 2.0_dp*dh_dT*h + 2.0_dp*p*dp_dT)*inverse_delta_total
    dd_dP = 1.25_dp*d*compressibility
    dp_dP = 0.5_dp*p*compressibility
    dh_dP = 0.5_dp*V_powm0p5*sqrt_E_h_over_E_ref*sqrt_V_ref*compressibility*h_ref
    dtotal_dP = 0.5_dp*(2.0_dp*dd_dP*d + 2.0_dp*dh_dP*h + 2.0_dp*p*dp_dP)*inverse_delta_total
    refused = merge(1.0_dp, 0.0_dp, (E_h <= 0.0_dp) .or. (E_ref <= 0.0_dp))
    if (missing(d)) status = GASSOL_NOT_CONVERGED
    if (refused > 0.0_dp .or. missing(T) .or. missing(V) .or. missing(expansivity) .or. &
        missing(compressibility) .or. missing(d_ref) .or. missing(p_ref) .or. missing(h_ref) .or. &
        missing(T_ref) .or. missing(V_ref) .or. missing(n_OH) .or. missing(n_NH2) .or. missing(n_CN) .or. &
        missing(n_COOH) .or. infinite(d)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(d_out)) d_out = kept*d
    if (present(p_out)) p_out = kept*p
    if (present(h_out)) h_out = kept*h
    if (present(total_out)) total_out = kept*total
    if (present(dd_dT_out)) dd_dT_out = kept*dd_dT
    if (present(dp_dT_out)) dp_dT_out = kept*dp_dT
    if (present(dh_dT_out)) dh_dT_out = kept*dh_dT
    if (present(dtotal_dT_out)) dtotal_dT_out = kept*dtotal_dT
    if (present(dd_dP_out)) dd_dP_out = kept*dd_dP
    if (present(dp_dP_out)) dp_dP_out = kept*dp_dP
    if (present(dh_dP_out)) dh_dP_out = kept*dh_dP
    if (present(dtotal_dP_out)) dtotal_dP_out = kept*dtotal_dP
  end subroutine hansen_estimates_scale
end module gassol_hansen_estimates
