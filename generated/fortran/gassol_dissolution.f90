! Generated from derivations/henry/dissolution.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py dissolution
! Energies of dissolution, and the step from the saturation curve to the isobar.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_dissolution
  use gassol_internal
  implicit none
  private
  public :: dissolution_isobaric

  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]

contains

  ! The path term, and the slope of ln k and the enthalpy of dissolution at constant pressure.
  ! Range: the solvent's triple point to its critical point
  ! Source: Martynov, Porter and Mahgerefteh, ACS Omega 7, 8777 (2022), Eqs. 2 and 3
  elemental subroutine dissolution_isobaric(solvent, T, dlnk_dT, V2, path_term_out, dlnk_dT_isobaric_out, &
      enthalpy_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! dlnk_dT [1/K]: the slope of ln k along the saturation curve
    real(dp), intent(in) :: dlnk_dT
    ! V2 [m3/mol]: the solute's partial molar volume at infinite dilution
    real(dp), intent(in) :: V2
    real(dp), intent(out), optional :: path_term_out  ! 1/K
    real(dp), intent(out), optional :: dlnk_dT_isobaric_out  ! 1/K
    real(dp), intent(out), optional :: enthalpy_out  ! J/mol
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: R, dP_sat_dT, path_term, dlnk_dT_isobaric, enthalpy, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. infinite(dlnk_dT) .or. infinite(V2)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(path_term_out)) path_term_out = nan
      if (present(dlnk_dT_isobaric_out)) dlnk_dT_isobaric_out = nan
      if (present(enthalpy_out)) enthalpy_out = nan
      return
    end if
    R = 8.31446261815324_dp
    dP_sat_dT = saturation_pressure(solvent, T)
    path_term = dP_sat_dT*V2/(R*T)
    dlnk_dT_isobaric = dlnk_dT - path_term
    enthalpy = -T*T*R*dlnk_dT_isobaric
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(path_term)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(dlnk_dT) .or. missing(V2) .or. &
        infinite(path_term)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(path_term_out)) path_term_out = kept*path_term
    if (present(dlnk_dT_isobaric_out)) dlnk_dT_isobaric_out = kept*dlnk_dT_isobaric
    if (present(enthalpy_out)) enthalpy_out = kept*enthalpy
  end subroutine dissolution_isobaric

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure function saturation_pressure(solvent, T) result(dP_sat_dT)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp) :: dP_sat_dT
    real(dp) :: Tc, dTr_dT, dt_dT, t_2, t_pow2, t_pow3, sqrt_t, t_pow6, t_pow6p5, t_pow2p5, t_pow4, t_pow7p5, &
        t_pow1p5, t_pow3p5, dwagner_sum_dT, wagner_sum, ln_t, t_pow0p6, t_pow2p6, t_pow0p89, t_pow3p6, &
        t_pow1p89, Tr, inverse_Tr, Pc, ln_Pr_sat

    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    if (solvent == GASSOL_H2O) then
      dt_dT = -dTr_dT
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow6 = t_pow3*t_pow3
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      t_pow4 = t_pow2*t_pow2
      t_pow7p5 = t_2*t_pow6*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
    else if (solvent == GASSOL_D2O) then
      dt_dT = -dTr_dT
      t_2 = (Tc - T)*dTr_dT
      ln_t = log(t_2)
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow2p6 = t_pow0p6*t_pow2
      t_pow0p89 = exp(0.89_dp*ln_t)
      t_pow3 = t_2*t_pow2
      t_pow3p6 = t_pow0p6*t_pow3
      t_pow1p89 = t_2*t_pow0p89
      dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
          55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
    else if (solvent == GASSOL_CO2) then
      dt_dT = -dTr_dT
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow4 = t_pow2*t_pow2
      t_pow1p5 = sqrt_t*t_2
      dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
          3.2927194_dp*dt_dT*t_2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
    else
      dwagner_sum_dT = 0.0_dp
      wagner_sum = nan
    end if
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    Pc = PC_OF(solvent)
    ln_Pr_sat = inverse_Tr*wagner_sum
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp(ln_Pr_sat)
  end function saturation_pressure
end module gassol_dissolution
