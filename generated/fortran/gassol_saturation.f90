! Generated from derivations/foundations/saturation.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py saturation
! Vapour pressure and saturated liquid density of H2O, D2O and CO2.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_saturation
  use gassol_internal
  implicit none
  private
  public :: saturation_vapor_pressure
  public :: saturation_liquid_density

  real(dp), parameter :: PC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 7377300.0_dp, nan, &
      nan, nan, nan, 22064000.0_dp, 21671000.0_dp]
  real(dp), parameter :: TC_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 304.1282_dp, nan, &
      nan, nan, nan, 647.096_dp, 643.847_dp]
  real(dp), parameter :: T_LOWEST_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 216.592_dp, &
      nan, nan, nan, nan, 273.15_dp, 276.969_dp]
  real(dp), parameter :: M_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, 0.0440098_dp, nan, &
      nan, nan, nan, 0.018015268_dp, 0.020027508_dp]
  real(dp), parameter :: RHO_C_OF(0:16) = [nan, nan, nan, nan, nan, nan, nan, nan, nan, nan, &
      10624.906270876032_dp, nan, nan, nan, nan, 17873.727995609_dp, 17775.55_dp]

contains

  ! The solvent's vapour pressure and its slope.
  ! Range: the solvent's triple point to its critical point
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
  !   CO2 Martynov's Eqs. 20 and 21
  elemental subroutine saturation_vapor_pressure(solvent, T, P_sat_out, dP_sat_dT_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: P_sat_out  ! Pa
    real(dp), intent(out), optional :: dP_sat_dT_out  ! Pa/K
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: P_sat, dP_sat_dT, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(P_sat_out)) P_sat_out = nan
      if (present(dP_sat_dT_out)) dP_sat_dT_out = nan
      return
    end if
    call saturation_pressure(solvent, T, P_sat, dP_sat_dT)
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(P_sat)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(P_sat)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(P_sat_out)) P_sat_out = kept*P_sat
    if (present(dP_sat_dT_out)) dP_sat_dT_out = kept*dP_sat_dT
  end subroutine saturation_vapor_pressure

  ! The density of the saturated liquid.
  ! Range: the solvent's triple point to its critical point
  ! Source: IAPWS G7-04; Fernández-Prini, Alvarez and Harvey, J. Phys. Chem. Ref. Data 32, 903 (2003), and for
  !   CO2 Martynov's Eqs. 20 and 21
  elemental subroutine saturation_liquid_density(solvent, T, density_out, status)
    ! solvent [a species, such as GASSOL_CO2]: the solvent
    integer, intent(in) :: solvent
    ! T [K]: temperature
    real(dp), intent(in) :: T
    real(dp), intent(out), optional :: density_out  ! kg/m3
    integer, intent(out) :: status
    real(dp) :: kept
    real(dp) :: M, rho_liquid, density, Tc, T_lowest, outside, refused
    status = GASSOL_OK
    if (.not. (known(solvent, 99328_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(density_out)) density_out = nan
      return
    end if
    M = M_OF(solvent)
    rho_liquid = saturated_liquid(solvent, T)
    density = M*rho_liquid
    Tc = TC_OF(solvent)
    T_lowest = T_LOWEST_OF(solvent)
    outside = merge(1.0_dp, 0.0_dp, (T > Tc) .or. (T < T_lowest))
    refused = merge(1.0_dp, 0.0_dp, T > Tc)
    if (missing(density)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. infinite(density)) status = &
        GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(density_out)) density_out = kept*density
  end subroutine saturation_liquid_density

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

  ! The solvent's vapour pressure in Pa. With derivatives by T.
  pure subroutine saturation_pressure(solvent, T, P_sat, dP_sat_dT)
    integer, intent(in) :: solvent
    real(dp), intent(in) :: T
    real(dp), intent(out) :: P_sat, dP_sat_dT
    real(dp) :: Pc, Tc, dTr_dT, Tr, inverse_Tr, t_2, t_pow2, t_pow4, t_pow3, t_pow6, sqrt_t, t_pow7p5, &
        t_pow1p5, t_pow3p5, dt_dT, t_pow6p5, t_pow2p5, wagner_sum, dwagner_sum_dT, ln_t, t_pow0p6, t_pow3p6, &
        t_pow0p89, t_pow1p89, t_pow2p6, ln_Pr_sat, exp_ln_Pr_sat

    Pc = PC_OF(solvent)
    Tc = TC_OF(solvent)
    dTr_dT = 1.0_dp/Tc
    Tr = dTr_dT*T
    inverse_Tr = 1.0_dp/Tr
    if (solvent == GASSOL_H2O) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      t_pow3 = t_2*t_pow2
      t_pow6 = t_pow3*t_pow3
      sqrt_t = sqrt(t_2)
      t_pow7p5 = t_2*t_pow6*sqrt_t
      t_pow1p5 = sqrt_t*t_2
      t_pow3p5 = sqrt_t*t_pow3
      dt_dT = -dTr_dT
      t_pow6p5 = sqrt_t*t_pow6
      t_pow2p5 = sqrt_t*t_pow2
      wagner_sum = 1.80122502_dp*t_pow7p5 - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow4 - 11.7866497_dp*t_pow3 + &
          1.84408259_dp*t_pow1p5 + 22.6807411_dp*t_pow3p5
      dwagner_sum_dT = 13.50918765_dp*dt_dT*t_pow6p5 - 7.85951783_dp*dt_dT - 35.3599491_dp*dt_dT*t_pow2 - &
          63.8474876_dp*dt_dT*t_pow3 + 2.766123885_dp*dt_dT*sqrt_t + 79.38259385_dp*dt_dT*t_pow2p5
    else if (solvent == GASSOL_D2O) then
      t_2 = (Tc - T)*dTr_dT
      ln_t = log(t_2)
      t_pow0p6 = exp(0.6_dp*ln_t)
      t_pow2 = t_2*t_2
      t_pow3 = t_2*t_pow2
      t_pow3p6 = t_pow0p6*t_pow3
      t_pow0p89 = exp(0.89_dp*ln_t)
      t_pow1p89 = t_2*t_pow0p89
      dt_dT = -dTr_dT
      t_pow2p6 = t_pow0p6*t_pow2
      wagner_sum = 24.73308_dp*t_pow1p89 - 9.220083_dp*t_pow3p6 - 7.896657_dp*t_2 - 27.81128_dp*t_pow2 + &
          9.355913_dp*t_pow3
      dwagner_sum_dT = 28.067739_dp*dt_dT*t_pow2 - 7.896657_dp*dt_dT - 33.1922988_dp*dt_dT*t_pow2p6 - &
          55.62256_dp*dt_dT*t_2 + 46.7455212_dp*dt_dT*t_pow0p89
    else if (solvent == GASSOL_CO2) then
      t_2 = (Tc - T)*dTr_dT
      t_pow2 = t_2*t_2
      t_pow4 = t_pow2*t_pow2
      sqrt_t = sqrt(t_2)
      t_pow1p5 = sqrt_t*t_2
      dt_dT = -dTr_dT
      t_pow3 = t_2*t_pow2
      wagner_sum = 1.9391218_dp*t_pow1p5 - 7.0602087_dp*t_2 - 3.2995634_dp*t_pow4 - 1.6463597_dp*t_pow2
      dwagner_sum_dT = 2.9086827_dp*dt_dT*sqrt_t - 7.0602087_dp*dt_dT - 13.1982536_dp*dt_dT*t_pow3 - &
          3.2927194_dp*dt_dT*t_2
    else
      wagner_sum = nan
      dwagner_sum_dT = 0.0_dp
    end if
    ln_Pr_sat = inverse_Tr*wagner_sum
    exp_ln_Pr_sat = exp(ln_Pr_sat)
    P_sat = Pc*exp_ln_Pr_sat
    dP_sat_dT = (dwagner_sum_dT*inverse_Tr - inverse_Tr*inverse_Tr*dTr_dT*wagner_sum)*Pc*exp_ln_Pr_sat
  end subroutine saturation_pressure
end module gassol_saturation
