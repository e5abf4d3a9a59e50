! Generated from derivations/reduction/hard_spheres.py by templates/fortran/module.f90.j2. Do not edit; run: python build.py hard_spheres
! The partial molar volume of a gas in water, by a hard-sphere perturbation.
! Results are optional arguments. A subroutine that is not for a mixture is elemental.
module gassol_hard_spheres
  use gassol_internal
  implicit none
  private
  public :: hard_spheres_volume

  real(dp), parameter :: STRENGTH_OF(0:16) = [1.5908916883790005e-27_dp, 3.316382120308033e-27_dp, &
      8.118011738507915e-27_dp, 1.186889921212253e-26_dp, 1.6166123671041824e-26_dp, &
      4.491421326866212e-27_dp, 4.491421326866212e-27_dp, 8.02075950756448e-27_dp, 8.36932453031214e-27_dp, &
      8.639979698150482e-27_dp, 1.4165263386676626e-26_dp, 1.516427803297526e-26_dp, &
      1.135682278049944e-26_dp, 1.8564012137617048e-26_dp, 2.4847388888190403e-26_dp, nan, nan]
  real(dp), parameter :: C_OF(0:16) = [4.4777_dp, 5.43774_dp, 10.52779_dp, 11.29963_dp, 15.60999_dp, &
      6.06066_dp, 6.06066_dp, 11.70585_dp, 11.42005_dp, 12.01421_dp, 9.52345_dp, 4.42126_dp, 12.12986_dp, &
      20.62567_dp, 20.3544_dp, nan, nan]
  real(dp), parameter :: B_OF(0:16) = [7.12983_dp, 5.31448_dp, 4.29587_dp, 3.61508_dp, 4.00041_dp, &
      6.08954_dp, 6.08954_dp, 4.72162_dp, 4.43822_dp, 5.13259_dp, 4.01195_dp, 5.23538_dp, 4.66491_dp, &
      4.51222_dp, 2.15289_dp, nan, nan]
  real(dp), parameter :: A_OF(0:16) = [-3.52839_dp, -3.18301_dp, -8.40954_dp, -8.97358_dp, -14.21635_dp, &
      -4.73284_dp, -4.73284_dp, -9.67578_dp, -9.44833_dp, -10.52862_dp, -8.55445_dp, -4.51499_dp, &
      -10.44708_dp, -19.67563_dp, -16.56118_dp, nan, nan]

contains

  ! V2 as the pressure derivative of the perturbed hard spheres' chemical potential.
  ! Range: the liquid solvent
  ! Source: After Fernández Prini and Crovetto, J. Phys. Chem. Ref. Data 18, 1231 (1989), Appendix I; with
  !   Boublík 1970 and Mansoori, Carnahan, Starling and Leland 1971, in the form that FeOs has it; Poling,
  !   Prausnitz and O'Connell, The Properties of Gases and Liquids (2001), as the chemicals package has it;
  !   Graziano, Cavity contact correlation function of water from scaled particle theory, Chem. Phys. Lett.
  !   (2006)
  elemental subroutine hard_spheres_volume(gas, T, rho, kappa, V2_out, status)
    ! gas [a species, such as GASSOL_CO2]: the dissolved gas
    integer, intent(in) :: gas
    ! T [K]: temperature
    real(dp), intent(in) :: T
    ! rho [mol/m3]: molar density of the pure solvent
    real(dp), intent(in) :: rho
    ! kappa [1/Pa]: isothermal compressibility of the pure solvent
    real(dp), intent(in) :: kappa
    real(dp), intent(out), optional :: V2_out  ! m3/mol
    integer, intent(out) :: status
    real(dp) :: kept
    integer :: iteration
    real(dp) :: R, N_A, inverse_T, strength, d1, d1_pow3, rho_liquid, saturated_packing, &
        one_minus_saturated_packing, ln_one_minus_saturated_packing, inverse_saturated_packing_minus_one, &
        saturated_packing_minus_one_powm2, saturated_work2, saturated_work3, saturated_work1, Tc, inverse_Tc, &
        Tr, inverse_Tr, C, t_2, B, A, ln_P_sat, near_critical, ln_k_iapws, saturated_attraction, &
        saturated_work0, ratio_last, ratio, ratio_pow2, saturated_cavity, saturated_ln_k_spheres, misfit, &
        step, ratio_next, ratio_last_pow2, dpacking_dP, packing, inverse_one_minus_packing, &
        inverse_packing_minus_one, packing_minus_one_powm2, packing_minus_one_powm3, work3_sum, dwork3_dP, &
        dwork1_dP, packing_minus_two, dwork2_dP, dcavity_dP, dln_k_spheres_dP, V2, outside, refused
    status = GASSOL_OK
    if (.not. (known(gas, 32767_int64))) then
      status = GASSOL_BAD_SPECIES
    else if (T <= 0.0_dp .or. infinite(T) .or. rho <= 0.0_dp .or. infinite(rho) .or. kappa <= 0.0_dp .or. &
        infinite(kappa)) then
      status = GASSOL_OUT_OF_RANGE
    end if
    if (status /= GASSOL_OK) then
      if (present(V2_out)) V2_out = nan
      return
    end if
    R = 8.31446261815324_dp
    N_A = 6.02214076e+23_dp
    inverse_T = 1.0_dp/T
    strength = STRENGTH_OF(gas)
    d1 = 2.8e-10_dp
    d1_pow3 = d1*d1*d1
    rho_liquid = saturated_liquid_h2o(T)
    saturated_packing = 0.5235987755982989_dp*N_A*d1_pow3*rho_liquid
    one_minus_saturated_packing = 1.0_dp - saturated_packing
    ln_one_minus_saturated_packing = log(one_minus_saturated_packing)
    inverse_saturated_packing_minus_one = 1.0_dp/(saturated_packing - 1.0_dp)
    saturated_packing_minus_one_powm2 = inverse_saturated_packing_minus_one* &
        inverse_saturated_packing_minus_one
    saturated_work2 = 3.0_dp*ln_one_minus_saturated_packing - 3.0_dp*(saturated_packing - &
        2.0_dp)*saturated_packing*saturated_packing_minus_one_powm2
    saturated_work3 = (1.0_dp - 6.0_dp*saturated_packing + 3.0_dp*saturated_packing*saturated_packing)* &
        inverse_saturated_packing_minus_one*saturated_packing_minus_one_powm2*saturated_packing - &
        2.0_dp*ln_one_minus_saturated_packing
    saturated_work1 = 3.0_dp*saturated_packing/one_minus_saturated_packing
    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    inverse_Tr = 1.0_dp/Tr
    C = C_OF(gas)
    t_2 = (Tc - T)*inverse_Tc
    B = B_OF(gas)
    A = A_OF(gas)
    ln_P_sat = saturation_pressure_h2o(T)
    near_critical = (exp(0.355_dp*log(t_2))*B + A)*inverse_Tr + ln_P_sat
    ln_k_iapws = exp(0.59_dp*log(Tr))*inverse_Tr*C*exp(t_2) + near_critical
    saturated_attraction = -11.170107212763709_dp*N_A*inverse_T*rho_liquid*strength
    saturated_work0 = -ln_one_minus_saturated_packing
    ratio_last = nan
    ratio = 2.0_dp
    do iteration = 1, 30
      ratio_pow2 = ratio*ratio
      saturated_cavity = ratio_pow2*ratio*saturated_work3 + ratio_pow2*saturated_work2 + &
          saturated_work1*ratio + saturated_work0
      saturated_ln_k_spheres = saturated_attraction + saturated_cavity + log(R*rho_liquid*T)
      misfit = saturated_ln_k_spheres - ln_k_iapws
      step = misfit/(2.0_dp*saturated_work2*ratio + 3.0_dp*ratio_pow2*saturated_work3 + saturated_work1)
      ratio_next = ratio - step
      if ((.not. (abs(step) > 1e-14_dp))) then
        ratio_last = ratio_next
        exit
      end if
      ratio = ratio_next
    end do
    ratio_last_pow2 = ratio_last*ratio_last
    dpacking_dP = 0.5235987755982989_dp*N_A*d1_pow3*kappa*rho
    packing = 0.5235987755982989_dp*N_A*d1_pow3*rho
    inverse_one_minus_packing = 1.0_dp/(1.0_dp - packing)
    inverse_packing_minus_one = 1.0_dp/(packing - 1.0_dp)
    packing_minus_one_powm2 = inverse_packing_minus_one*inverse_packing_minus_one
    packing_minus_one_powm3 = inverse_packing_minus_one*packing_minus_one_powm2
    work3_sum = 1.0_dp - 6.0_dp*packing + 3.0_dp*packing*packing
    dwork3_dP = 2.0_dp*dpacking_dP*inverse_one_minus_packing + (6.0_dp*dpacking_dP*packing - &
        6.0_dp*dpacking_dP)*packing*packing_minus_one_powm3 + dpacking_dP*packing_minus_one_powm3*work3_sum - &
        3.0_dp*packing_minus_one_powm2*packing_minus_one_powm2*dpacking_dP*packing*work3_sum
    dwork1_dP = 3.0_dp*dpacking_dP*inverse_one_minus_packing + 3.0_dp*inverse_one_minus_packing* &
        inverse_one_minus_packing*dpacking_dP*packing
    packing_minus_two = packing - 2.0_dp
    dwork2_dP = 6.0_dp*dpacking_dP*packing*packing_minus_one_powm3*packing_minus_two - &
        3.0_dp*dpacking_dP*inverse_one_minus_packing - 3.0_dp*dpacking_dP*packing*packing_minus_one_powm2 - &
        3.0_dp*dpacking_dP*packing_minus_one_powm2*packing_minus_two
    dcavity_dP = ratio_last*ratio_last_pow2*dwork3_dP + dwork1_dP*ratio_last + dwork2_dP*ratio_last_pow2 + &
        dpacking_dP*inverse_one_minus_packing
    dln_k_spheres_dP = (-11.170107212763709_dp*N_A*inverse_T*strength*kappa*rho) + dcavity_dP + kappa
    V2 = R*dln_k_spheres_dP*T
    outside = merge(1.0_dp, 0.0_dp, (T > 647.096_dp) .or. (T < 273.15_dp))
    refused = merge(1.0_dp, 0.0_dp, T > 647.096_dp)
    if (missing(V2)) status = GASSOL_NOT_CONVERGED
    if (outside > 0.0_dp .or. refused > 0.0_dp .or. missing(T) .or. missing(rho) .or. missing(kappa) .or. &
        infinite(V2)) status = GASSOL_OUT_OF_RANGE
    kept = merge(nan, 1.0_dp, refused > 0.0_dp)
    if (present(V2_out)) V2_out = kept*V2
  end subroutine hard_spheres_volume

  ! The solvent's vapour pressure in Pa.
  pure function saturation_pressure_h2o(T) result(ln_P_sat)
    real(dp), intent(in) :: T
    real(dp) :: ln_P_sat
    real(dp) :: Tc, inverse_Tc, Tr, t_2, t_pow2, t_pow3, sqrt_t, wagner_sum, ln_Pr_sat, Pc

    Tc = 647.096_dp
    inverse_Tc = 1.0_dp/Tc
    Tr = inverse_Tc*T
    t_2 = (Tc - T)*inverse_Tc
    t_pow2 = t_2*t_2
    t_pow3 = t_2*t_pow2
    sqrt_t = sqrt(t_2)
    wagner_sum = 1.80122502_dp*t_pow3*t_pow3*t_2*sqrt_t - 7.85951783_dp*t_2 - 15.9618719_dp*t_pow2*t_pow2 - &
        11.7866497_dp*t_pow3 + 1.84408259_dp*sqrt_t*t_2 + 22.6807411_dp*sqrt_t*t_pow3
    ln_Pr_sat = wagner_sum/Tr
    Pc = 22064000.0_dp
    ln_P_sat = ln_Pr_sat + log(Pc)
  end function saturation_pressure_h2o

  ! The saturated liquid's molar density.
  pure function saturated_liquid_h2o(T) result(rho_liquid)
    real(dp), intent(in) :: T
    real(dp) :: rho_liquid
    real(dp) :: Tc, t_2, t_pow0p3333, t_pow0p6667, t_pow2, t_pow4, t_pow3, t_pow7, t_pow9, t_pow18, &
        density_excess, rho_c

    Tc = 647.096_dp
    t_2 = (Tc - T)/Tc
    t_pow0p3333 = exp(0.3333333333333333_dp*log(t_2))
    t_pow0p6667 = t_pow0p3333*t_pow0p3333
    t_pow2 = t_2*t_2
    t_pow4 = t_pow2*t_pow2
    t_pow3 = t_2*t_pow2
    t_pow7 = t_pow3*t_pow3*t_2
    t_pow9 = t_pow4*t_pow4*t_2
    t_pow18 = t_pow9*t_pow9
    density_excess = 1.99274064_dp*t_pow0p3333 - 0.510839303_dp*t_2*t_pow0p6667 - &
        1.75493479_dp*t_2*t_pow4*t_pow0p3333 - 45.5170352_dp*t_pow7*t_pow7*t_pow0p3333 - &
        674694.45_dp*t_pow18*t_pow18*t_pow0p6667 + 1.09965342_dp*t_pow0p6667
    rho_c = 17873.727995609_dp
    rho_liquid = (1.0_dp + density_excess)*rho_c
  end function saturated_liquid_h2o
end module gassol_hard_spheres
